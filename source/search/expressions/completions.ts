import type {Member} from '../../checker/answer.js';
import {type Question, type Step, withStep} from '../../checker/question.js';
import {exportsOfScope} from '../../model/exports.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {explainFailure} from './explain-failure.js';
import {followInModel, questionFrom} from './in-model.js';
import {type Expression, parseExpression, printExpression} from './parse-expression.js';

/** One thing that can follow the last dot. Its page is that of `symbol` if the model has it, or else of `question`. */
export type Completion = {
	/** The whole expression with this name at its end: what `Tab` puts in the field, and the page's title. */
	text: string;
	member: Member;
} & ({symbol: ApiSymbol; question?: undefined} | {symbol?: undefined; question: Question});

/** What can follow an expression, as far as is known. */
export type Completions = {
	completions: Completion[];
	/** Set until the checker has answered this. Ask it, and then list the completions again. */
	pending?: Question;
	/** What the checker is asked, whether or not it has answered. */
	question?: Question;
	/** Why there are none. */
	message?: string;
};

const textWith = ({head, steps}: Expression, name: string): string =>
	printExpression({head, steps: [...steps, {kind: 'member', name}]});

/** The members that the model gives a symbol: its exports, its own and its inherited ones. */
function completionsInModel({api}: Project, owner: ApiSymbol, expression: Expression): Completion[] {
	const members = [...inheritedMembersOf(api, owner).flatMap(group => group.members)];
	const all = [...exportsOfScope(api, owner), ...members.map(symbol => ({name: symbol.name, symbol}))];
	const shown = all.filter(({symbol}) => !isPrivate(symbol) && symbol.kind !== 'constructor');
	const byName = new Map(shown.toReversed().map(({name, symbol}) => [name, symbol]));
	return [...new Set(shown.map(({name}) => name))].map(name => {
		const symbol = byName.get(name) as ApiSymbol;
		return {text: textWith(expression, name), member: {...symbol, name}, symbol};
	});
}

/** All that can follow a whole expression, or nothing if its first name is unknown. `symbol` is its meaning, if known. */
export function completionsAfter(
	project: Project,
	expression: Expression,
	symbol?: ApiSymbol,
): Completions | undefined {
	const [reached] = symbol ? [{symbol, rest: []}] : followInModel(project, expression);
	if (!reached) return undefined;
	const inModel = reached.rest.length === 0 ? completionsInModel(project, reached.symbol, expression) : [];
	const isSettled = inModel.length > 0 && !pageQuestionFor(project, reached.symbol);
	const question = isSettled ? undefined : questionFrom(project, reached, expression);
	if (!question) return {completions: inModel};
	const outcome = typesOf(project).peek(question);
	if (!outcome) return {completions: inModel, question, pending: question};
	if (outcome.failure)
		return {completions: inModel, question, message: explainFailure(expression, question, outcome.failure)};
	const offered = outcome.answer.members.filter(
		({name, modifiers}) => name[0] !== '[' && !modifiers.includes('protected'),
	);
	const completions = offered.map(member => {
		const step: Step = {
			kind: 'member',
			name: member.name,
			side: member.modifiers.includes('static') ? 'static' : 'instance',
		};
		return {text: textWith(expression, member.name), member, question: withStep(question, step)};
	});
	return {completions: completions.length > 0 ? completions : inModel};
}

/** 0 for the name itself, then its start, a part of it, and its letters in order. Nothing if it does not match. */
function matchRank(name: string, typed: string): number | undefined {
	const [whole, part] = [name.toLowerCase(), typed.toLowerCase()];
	const letters = new RegExp(
		[...part]
			.map(letter => letter.replace('$', '\\$'))
			.map(letter => `[^${letter}]*${letter}`)
			.join(''),
		'uy',
	);
	const rank = [name === typed, whole.startsWith(part), whole.includes(part), letters.test(whole)].indexOf(true);
	return rank < 0 ? undefined : rank;
}

/** Those that few people want come last: the platform's, deprecated ones, and names such as `_def` and `~standard`. */
const isRare = ({name, owner, modifiers}: Member): boolean =>
	owner?.platform || modifiers.includes('deprecated') || /^[_~]/.test(name);

function matching(all: Completion[], typed: string): Completion[] {
	const ranked = all.flatMap(completion => {
		const rank = matchRank(completion.member.name, typed);
		return rank === undefined ? [] : {completion, rank: rank + (isRare(completion.member) ? 0.5 : 0)};
	});
	// With nothing typed they stay in the order of their declarations.
	const lengthOf = ({completion}: (typeof ranked)[number]): number => (typed ? completion.member.name.length : 0);
	return ranked.sort((a, b) => a.rank - b.rank || lengthOf(a) - lengthOf(b)).map(({completion}) => completion);
}

/**
 * What can follow the last dot of `z.string().` or `z.string().em`, the best match first. Nothing where the text is for
 * the ordinary search. It never waits.
 */
export function completionsOf(project: Project, typed: string): Completions | undefined {
	const {before = '', partial = ''} =
		/^(?<before>.*?)\??\.(?<partial>[\p{ID_Continue}$]*)(?:\(\))?\s*$/u.exec(typed)?.groups ?? {};
	const expression = parseExpression(before.replace(/^\s*await\s+(.*)/, '(await $1)'));
	const all = expression && completionsAfter(project, expression);
	if (!expression || !all) return undefined;
	const completions = matching(all.completions, partial);
	const isOnlyNames = expression.steps.every(({kind}) => kind === 'member');
	if (completions.length > 0 || all.pending) return {completions, question: all.question, pending: all.pending};
	if (isOnlyNames && partial !== '') return undefined;
	const lacks = partial ? `has no member like "${partial}"` : 'has no members';
	return {completions, question: all.question, message: all.message ?? `${printExpression(expression)} ${lacks}`};
}
