import type {Member} from '../../checker/answer.js';

import type {ApiSymbol, Signature, SymbolKind} from '../../model/symbol.js';
import {UsageError} from '../../model/usage-error.js';
import type {Project} from '../../project/project.js';

import {typesOf} from '../../project/types/type-store.js';
import {type Completion, completionsAfter} from './completions.js';
import {type Meaning, meaningOf} from './meaning.js';
import {parseExpression} from './parse-expression.js';

/** One thing that can follow a dot. */
export type ExpressionMember = {
	name: string;
	kind: SymbolKind;
	description: string;
	/** Such as `static`, `optional`, `readonly` and `deprecated`. */
	modifiers: string[];
	/** With type arguments put in. For a method, its plainest overload, as `(url: string) => Response`. */
	type?: string;
	default?: string;
	/** The name of the type that declares it. */
	declaredIn?: string;
	/** The id of its symbol, if the project has one. */
	id?: string;
};

function signatureText({params, returns}: Signature): string {
	const list = params.map(({name, type, optional, rest}) =>
		[rest ? '...' : '', name, optional ? '?' : '', type ? `: ${type.text}` : ''].join(''),
	);
	return `(${list.join(', ')}) => ${returns?.type?.text ?? 'void'}`;
}

function plainMember({api}: Project, member: Member, symbol: ApiSymbol | undefined): ExpressionMember {
	const {name, kind, description, modifiers, type, signatures, value, owner, declaration} = member;
	const optional = {
		type: type?.text ?? (signatures?.[0] && signatureText(signatures[0])),
		default: value,
		declaredIn: owner?.name ?? (symbol && api.parentOf(symbol)?.name),
		id: symbol?.id ?? declaration?.target,
	};
	const present = Object.entries(optional).filter(([, each]) => each !== undefined);
	return {name, kind, description, modifiers: [...modifiers], ...Object.fromEntries(present)};
}

/** A list has only the name of a member of the platform, so that one is asked about by itself. */
async function detailed(project: Project, {member, question, symbol}: Completion): Promise<ExpressionMember> {
	const outcome = question && member.owner?.platform ? await typesOf(project).ask(question) : undefined;
	const type = outcome?.answer?.kind === 'method' ? undefined : outcome?.answer?.type;
	return plainMember(project, outcome?.answer ? {...outcome.answer, type} : member, symbol);
}

function problemWith(meaning: Meaning, typed: string): string | undefined {
	if (meaning.kind === 'ambiguous') return `"${typed}" is ambiguous: ${meaning.symbols.map(({id}) => id).join(', ')}`;
	return meaning.kind === 'unknown' ? (meaning.message ?? `no symbol is named "${typed}"`) : undefined;
}

/**
 * What an editor would offer after `expression` and a dot. Rejects with a `UsageError` that says why, if the expression
 * means nothing or the type checker fails.
 */
export async function membersOf(project: Project, typed: string): Promise<ExpressionMember[]> {
	const text = typed.trim().replace(/\??\.$/, '');
	const meaning = await meaningOf(project, text);
	const problem = problemWith(meaning, text);
	if (problem) throw new UsageError(problem);
	const expression = parseExpression(text);
	const isId = meaning.kind === 'symbol' && (!expression || meaning.symbol.id === text);
	const list = () =>
		completionsAfter(project, expression ?? {head: text, steps: []}, isId ? meaning.symbol : undefined);
	const question = list()?.question;
	if (question) await typesOf(project).ask(question);
	const {completions = [], message} = list() ?? {};
	if (message && completions.length === 0) throw new UsageError(message);
	return Promise.all(completions.map(completion => detailed(project, completion)));
}
