// The part of an expression that the model can follow by itself: the first name, exports and own members.
import type {Question, Step} from '../../checker/question.js';
import type {Api} from '../../model/api.js';
import {followPath, isTypeOnly} from '../../model/exports.js';
import {localNameFor} from '../../model/packages/import-lines.js';
import {importPathsOf} from '../../model/packages/import-paths.js';
import {exportedAs} from '../../model/packages/public-api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isStatic} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {questionFor} from '../../project/types/symbol-questions.js';
import {lookUp} from '../look-up.js';
import type {Expression} from './parse-expression.js';

/** How far the model gets: a symbol, and the steps that are left for the checker. */
export type Reached = {symbol: ApiSymbol; rest: Step[]};

/** Packages that people import under a name of tradition rather than their own. */
const shorthands = new Set(['_', '$']);

/** The modules that people import under this name: `React` for `react`, `fs` for `node:fs`. */
function modulesCalled({api, entries, name: projectName}: Project, name: string): ApiSymbol[] {
	const paths = importPathsOf(api);
	const main = paths.length > 0 ? paths.find(each => each.isMain) : {specifier: projectName, module: entries[0]};
	const isMain = main && (localNameFor(main.specifier).toLowerCase() === name.toLowerCase() || shorthands.has(name));
	return isMain ? [api.get(main.module)].filter(each => each !== undefined) : [];
}

/** What a first name means: an export, or the package's own name, or any other symbol. */
function symbolsForHead(project: Project, head: string): ApiSymbol[] {
	const exported = exportedAs(project.api, head);
	if (exported.length > 0) return exported;
	const modules = modulesCalled(project, head);
	return modules.length > 0 ? modules : lookUp(project.api, head);
}

/** A module that is called, or that lacks the next name, stands for its default export. */
function withDefaultExports(api: Api, symbols: ApiSymbol[]): ApiSymbol[] {
	return symbols.flatMap(symbol => {
		const defaults = symbol.kind === 'module' ? followPath(api, [symbol], ['default']) : [];
		return defaults.length > 0 ? defaults : symbol;
	});
}

/** Merged declarations, and a value and a type of one name, are one thing to the checker. The value stands for them. */
function distinct(symbols: ApiSymbol[]): ApiSymbol[] {
	const order = (symbol: ApiSymbol): number => (symbol.kind === 'namespace' ? 2 : Number(isTypeOnly(symbol)));
	const sorted = symbols.toSorted((a, b) => order(a) - order(b));
	const isSame = (a: ApiSymbol, b: ApiSymbol): boolean => a.name === b.name && a.parent === b.parent;
	return sorted.filter((symbol, index) => sorted.findIndex(other => isSame(symbol, other)) === index);
}

function takeStep(api: Api, owners: ApiSymbol[], step: Step | undefined): ApiSymbol[] {
	if (step?.kind !== 'member') return [];
	// An inherited member is left to the checker, which puts the type arguments into it.
	const ids = new Set([...owners, ...withDefaultExports(api, owners)].map(({id}) => id));
	const isOwn = (each: ApiSymbol): boolean => !isMember(each) || ids.has(each.parent ?? '');
	const found = followPath(api, owners, [step.name]).filter(isOwn);
	const onSide = found.filter(each => (isMember(each) && !isStatic(each)) === (step.side === 'instance'));
	return onSide.length > 0 ? onSide : found;
}

const usesHeadInArguments = ({head, steps}: Expression): boolean =>
	steps.some(step => 'arguments' in step && step.arguments?.split(/[^\p{ID_Continue}$]+/u).includes(head));

/** Where an expression gets to in the model. There are several where its first name is ambiguous. */
export function followInModel(project: Project, {head, steps}: Expression): Reached[] {
	const {api} = project;
	let symbols = symbolsForHead(project, head);
	let taken = 0;
	// Arguments may use the first name, so the checker must start from there.
	while (!usesHeadInArguments({head, steps})) {
		const next = takeStep(api, symbols, steps[taken]);
		if (next.length === 0) break;
		symbols = next;
		taken++;
	}
	return distinct(withDefaultExports(api, symbols)).map(symbol => ({symbol, rest: steps.slice(taken)}));
}

/** The question that finishes an expression. */
export function questionFrom(project: Project, {symbol, rest}: Reached, expression: Expression): Question | undefined {
	const question = questionFor(project, symbol);
	if (!question) return undefined;
	const start = usesHeadInArguments(expression) ? {...question.start, localName: expression.head} : question.start;
	return {start, steps: [...question.steps, ...rest]};
}
