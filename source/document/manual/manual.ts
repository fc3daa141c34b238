import type {Question} from '../../checker/question.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import type {ApiSymbol, Tag} from '../../model/symbol.js';
import {tagsOf, tagText} from '../../model/traits.js';
import {pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {itemOf} from '../items.js';
import {safeUrl} from '../links.js';
import {importPathRuns} from '../pages/overview.js';
import {readmeBlocks} from '../pages/readme.js';
import {proseOf} from '../prose/prose.js';
import type {Block, Run} from '../text.js';
import type {ManualContents} from './contents.js';
import {type Listed, listed, type ManualPage, manualPageOf} from './page.js';
import {sourceReader} from './sources.js';

/** A row of the tree of contents. A folder has only a name. */
type Row = Partial<Listed> & {name: string; depth: number; children: Row[]};

/** A document that `@includeDoc` names. */
type Guide = {title: string; anchor: string; text: Block[]};

/** A whole project as one document: what the templates are given. */
export type Manual = {
	title: string;
	version?: string;
	description?: string;
	github?: string;
	/** Why some types are not worked out, if the checker failed. */
	note: Run[];
	importPaths: Run[];
	readme: Block[];
	header: Block[];
	footer: Block[];
	guides: Guide[];
	contents: Row[];
	/** The top of `contents`, flat: what stands directly in each folder. */
	folders: {name: string; listed: Row[]}[];
	pages: ManualPage[];
};

type Tagged = {tag: Tag; symbol: ApiSymbol};

/** A symbol that stands in the tree several times has its children only where its page is. */
function rowsOf(nodes: OutlineNode[], contents: ManualContents, depth = 0, listsEntries = false): Row[] {
	return nodes.flatMap((node): Row[] => {
		const {symbol, label: name} = node;
		const isOpened = !symbol || contents.pages.get(symbol) === node;
		const children = isOpened ? rowsOf(node.children(), contents, depth + 1, !symbol) : [];
		if (!symbol) return children.length > 0 ? [{name, depth, children}] : [];
		if (!(listsEntries ? contents.anchorOf(symbol.id) : contents.pages.has(symbol))) return [];
		return [{...listed(itemOf(symbol, contents.context, name), contents), depth, children}];
	});
}

function foldersOf(rows: Row[], name = ''): Manual['folders'] {
	const own = rows.filter(row => row.anchor);
	const prefix = name === '' || name.endsWith('/') ? name : `${name} › `;
	const inner = rows.filter(row => !row.anchor).flatMap(row => foldersOf(row.children, prefix + row.name));
	return own.length > 0 ? [{name, listed: own}, ...inner] : inner;
}

function guidesOf(included: Tagged[], contents: ManualContents): Guide[] {
	const byText = new Map(included.map(each => [each.tag.content, each]));
	return [...byText.values()].flatMap(({tag, symbol}) => {
		if (tag.content === undefined) return [];
		const written = tagText(tag).trim();
		const title = /^\[([^\]]+)\]\s*\S/.exec(written)?.[1] ?? written.replace(/^.*[/[]|\.\w+\]?$/g, '');
		return {title, anchor: contents.newAnchor(title), text: proseOf(tag.content, symbol, {topLevel: 3})};
	});
}

const questionsOf = ({context: {project, showsWritten}, symbols}: ManualContents): Question[] =>
	showsWritten ? [] : symbols.flatMap(symbol => pageQuestionFor(project, symbol) ?? []);

/** Asks the checker every question that the manual's pages need answered. */
export async function askForManual(contents: ManualContents): Promise<void> {
	await Promise.all(questionsOf(contents).map(question => typesOf(contents.context.project).ask(question)));
}

function failureNote(contents: ManualContents): Run[] {
	const failures = questionsOf(contents).map(question => typesOf(contents.context.project).peek(question)?.failure);
	const failure = failures.find(each => each && each.cause !== 'not-found');
	return failure ? [`Some types are shown as written: ${failure.reason}.`] : [];
}

/** Arranges a project as a manual, with the checker's answers so far. */
export function manualOf(contents: ManualContents): Manual {
	const {project} = contents.context;
	const context = {contents, sourceOf: sourceReader(project)};
	const tagged = (name: string): Tagged[] =>
		project.api.symbols.flatMap(symbol => tagsOf(symbol, name).map(tag => ({tag, symbol})));
	const lineOf = (name: string): string | undefined =>
		tagged(name).map(({tag}) => tagText(tag).trim().split('\n')[0])[0] || undefined;
	const textOf = (name: string): Block[] =>
		tagged(name).flatMap(({tag, symbol}) => proseOf(tag.content ?? tagText(tag), symbol, {topLevel: 2}));
	const exported = rowsOf(contents.outline.exported, contents);
	const declared = rowsOf(contents.outline.declared, contents);
	return {
		title: lineOf('projectName') ?? project.name,
		version: project.version,
		description: project.description,
		github: safeUrl(lineOf('github')),
		note: failureNote(contents),
		importPaths: importPathRuns(project),
		readme: readmeBlocks(project),
		header: textOf('header'),
		footer: textOf('footer'),
		guides: guidesOf(tagged('includeDoc'), contents),
		contents: [...exported, ...declared],
		folders: [...foldersOf(exported), ...foldersOf(declared)],
		pages: [...contents.pages.keys()].map(symbol => manualPageOf(symbol, context)),
	};
}
