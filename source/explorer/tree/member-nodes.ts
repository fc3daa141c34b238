// The members of a value, which only the checker knows. They open to any depth.
import type {Member} from '../../checker/answer.js';
import {type Question, withStep} from '../../checker/question.js';
import type {View} from '../../document/view.js';
import {once} from '../../model/once.js';
import type {ApiSymbol, SymbolKind, Type} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {pageQuestionFor, questionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';

import {noChildren, noteUnder, type TreeNode} from './node.js';

const valueKinds = new Set<SymbolKind>(['variable', 'property', 'attribute', 'typedef']);
const plainTypes = /^(?:string|number|boolean|bigint|symbol|void|null|undefined|any|unknown|never)$/;

/** Whether a value of this type can have members worth listing, unlike a `string`, a callback or a `Date`. */
function mayHaveMembers({text, links}: Type): boolean {
	if (/^(?:new )?[(<].*=>|\[\]$|^(?:Readonly)?Array\b/s.test(text)) return false;
	return /^\{|\btypeof /.test(text) || links.some(link => !link.builtIn && !link.url && !plainTypes.test(link.name));
}

/** Gives a node the members of what `question` leads to. */
export function withMembers(node: Omit<TreeNode, 'canOpen' | 'children'>, question: Question, path: string): TreeNode {
	const children = once(() => {
		const outcome = typesOf(node.project).peek(question);
		if (!outcome) return [noteUnder(node, 'working out…')];
		if (outcome.failure && outcome.failure.cause !== 'not-found') return [noteUnder(node, outcome.failure.reason)];
		const members = outcome.answer?.members.filter(({owner}) => !owner?.platform) ?? [];
		if (members.length === 0) return [noteUnder(node, 'no members of its own')];
		return members
			.toSorted((a, b) => a.name.localeCompare(b.name))
			.map(member => memberNode(node, question, path, member));
	});
	return {...node, question, canOpen: () => true, children};
}

function memberNode(
	parent: Pick<TreeNode, 'key' | 'project'>,
	owner: Question,
	path: string,
	member: Member,
): TreeNode {
	const {name, kind, type, modifiers, declaration} = member;
	const isStatic = modifiers.includes('static');
	const question = withStep(owner, {kind: 'member', name, side: isStatic ? 'static' : 'instance'});
	const label = `${path}.${name}`;
	const view: View = {kind: 'expression', question, label, id: declaration?.target};
	const node = {
		key: `${parent.key}${isStatic ? '.' : '#'}${name}`,
		label: name,
		view,
		project: parent.project,
		symbol: member,
	};
	const canOpen = valueKinds.has(kind) ? type && mayHaveMembers(type) : kind !== 'method' && kind !== 'function';
	return canOpen ? withMembers(node, question, label) : {...node, ...noChildren};
}

/** The question that lists the members of a symbol which declares none itself. */
export function membersQuestionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	if (symbol.kind === 'interface' || symbol.kind === 'class') return symbol.extends && pageQuestionFor(project, symbol);
	if (!valueKinds.has(symbol.kind) || symbol.signatures) return undefined;
	if (!symbol.type) return symbol.value === undefined ? pageQuestionFor(project, symbol) : undefined;
	return mayHaveMembers(symbol.type) ? questionFor(project, symbol) : undefined;
}
