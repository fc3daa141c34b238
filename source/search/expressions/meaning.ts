import type {Failure} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import {followPath} from '../../model/exports.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {lookUp} from '../look-up.js';
import {explainFailure, nearestNames} from './explain-failure.js';
import {followInModel, questionFrom, type Reached} from './in-model.js';
import {type Expression, parseExpression, printExpression} from './parse-expression.js';

/** What typed text stands for. */
export type Meaning =
	/** The model's own page says it. */
	| {kind: 'symbol'; symbol: ApiSymbol}
	/** Only the checker knows it. `label` is the expression, tidied, for a title. */
	| {kind: 'expression'; question: Question; label: string}
	| {kind: 'ambiguous'; symbols: ApiSymbol[]}
	/** `message` says which name is wrong and offers the nearest ones. It is absent where the first name is unknown. */
	| {kind: 'unknown'; message?: string};

/** With more meanings of the first name than this, the rest of the expression is not tried on each. */
const maxCandidates = 8;

function meaningOfSymbols(symbols: ApiSymbol[]): Meaning {
	if (symbols.length > 1) return {kind: 'ambiguous', symbols};
	return symbols[0] ? {kind: 'symbol', symbol: symbols[0]} : {kind: 'unknown'};
}

/** The model also has the members that a comment declares, and those that a package's plugins add to a type. */
async function lastStepInModel(project: Project, {start, steps}: Question, name: string): Promise<ApiSymbol[]> {
	const {answer} = await typesOf(project).ask({start, steps: steps.slice(0, -1)});
	const type = project.api.get(answer?.type?.links.find(link => link.start === 0)?.target);
	const isInstance = type && !answer?.type?.text.endsWith(']');
	return isInstance ? followPath(project.api, [type], [name]) : [];
}

async function meaningOfFailure(
	project: Project,
	expression: Expression,
	question: Question,
	failure: Failure,
): Promise<Meaning> {
	const step = question.steps[failure.step ?? -1];
	const message = explainFailure(expression, question, failure);
	if (step?.kind !== 'member') return {kind: 'unknown', message};
	const inModel = step === question.steps.at(-1) ? await lastStepInModel(project, question, step.name) : [];
	if (inModel.length > 0) return meaningOfSymbols(inModel);
	return {kind: 'unknown', message: message + (await nearestNames(step.name, failure.names ?? []))};
}

/** Asks the checker for the rest of the expression, from each symbol that the model got to. */
async function askChecker(project: Project, expression: Expression, reached: Reached[]): Promise<Meaning> {
	if (reached.length > maxCandidates) return {kind: 'ambiguous', symbols: reached.map(({symbol}) => symbol)};
	const attempts = reached.map(async each => {
		const question = questionFrom(project, each, expression);
		return question ? {...each, question, ...(await typesOf(project).ask(question))} : [];
	});
	const all = (await Promise.all(attempts)).flat();
	// Several starts may lead to one declaration, as an export and its alias do.
	const answered = all.filter(each => each.answer);
	const places = new Set(answered.map(({answer}) => `${answer?.declaration?.file}:${answer?.declaration?.line}`));
	if (places.size > 1) return {kind: 'ambiguous', symbols: answered.map(({symbol}) => symbol)};
	if (answered[0]) return {kind: 'expression', question: answered[0].question, label: printExpression(expression)};
	return all[0]?.failure ? meaningOfFailure(project, expression, all[0].question, all[0].failure) : {kind: 'unknown'};
}

/**
 * What a name, an id or an expression means. The checker is asked only where the model cannot tell, so a plain name
 * never starts it. `play()` means the function, and `play().` its result.
 */
export async function meaningOf(project: Project, typed: string): Promise<Meaning> {
	const named = lookUp(project.api, typed);
	const ignoredEnd = /^\s*(?:new|await)\s/.test(typed) ? /\.\s*$/ : /(?:\(\)|\.)\s*$/;
	const expression = parseExpression(typed.replace(ignoredEnd, ''));
	if (!expression || named.some(({id}) => id === typed)) return meaningOfSymbols(named);
	const isPlainName =
		expression.steps.length === 0 && named.some(({name, isFile}) => name === expression.head && !isFile);
	if (isPlainName) return meaningOfSymbols(named);
	const reached = followInModel(project, expression);
	if (reached.length === 0) return meaningOfSymbols(named);
	if (reached.every(({rest}) => rest.length === 0)) {
		const symbols = reached.map(({symbol}) => symbol);
		const agreed = named.filter(symbol => symbols.includes(symbol));
		return meaningOfSymbols(agreed.length > 0 ? agreed : symbols);
	}
	// The model knows an inherited member, but only the checker can put type arguments into it.
	if (named.length > 0 && !reached.some(({symbol}) => pageQuestionFor(project, symbol))) return meaningOfSymbols(named);
	const meaning = await askChecker(project, expression, reached);
	return meaning.kind === 'unknown' && named.length > 0 ? meaningOfSymbols(named) : meaning;
}
