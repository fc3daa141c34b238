import type {CheckedDeclaration, Outcome} from '../checker/answer.js';
import type {Question} from '../checker/question.js';
import {companionsOf} from '../model/exports.js';
import type {LoadOptions, Project} from './project.js';
import {readMore} from './read-more.js';
import {symbolAt} from './types/link-answer.js';
import {pageQuestionFor} from './types/symbol-questions.js';
import {typesOf} from './types/type-store.js';

/** What a page is about: a symbol of the model, or what a question to the checker leads to. */
export type PageSubject = {id: string} | {question: Question};

function questionsOf(project: Project, subject: PageSubject): Question[] {
	if ('question' in subject) return [subject.question];
	const symbol = project.api.get(subject.id);
	const symbols = symbol ? [symbol, ...companionsOf(project.api, symbol)] : [];
	return symbols.flatMap(each => pageQuestionFor(project, each) ?? []);
}

const outcomesOf = (project: Project, subject: PageSubject): Promise<Outcome[]> =>
	Promise.all(questionsOf(project, subject).map(each => typesOf(project).ask(each)));

/** Every declaration that a part of an answer names, at any depth. */
function declarationsIn(value: unknown): CheckedDeclaration[] {
	if (typeof value !== 'object' || value === null) return [];
	const {declaration} = value as {declaration?: CheckedDeclaration};
	const inner = Object.values(value).flatMap(declarationsIn);
	return declaration ? [declaration, ...inner] : inner;
}

/**
 * A snapshot in which a page says what it would if all of the package had been read. It holds what the model's symbol
 * needs, and the declarations that the checker's answers name, since the model adds comments to those.
 */
export async function readPage(
	partial: Project,
	subject: PageSubject,
	options: Pick<LoadOptions, 'onProgress' | 'signal'> = {},
): Promise<Project> {
	if (!partial.isPartial) return partial;
	// The checker works in its own process while this one reads.
	const [first, read] = await Promise.all([
		outcomesOf(partial, subject),
		'id' in subject ? readMore(partial, {kind: 'page', id: subject.id}, options) : partial,
	]);
	if (first.some(({failure}) => failure)) return read;
	const answers = (await outcomesOf(read, subject)).flatMap(({answer}) => answer ?? []);
	const project = await readMore(read, {kind: 'declarations', declarations: declarationsIn(answers)}, options);
	const declaration = 'question' in subject ? answers[0]?.declaration : undefined;
	const declared = declaration && symbolAt(project, declaration);
	return declared ? readMore(project, {kind: 'page', id: declared.id}, options) : project;
}
