import type {OutlineNode} from '../../model/outline/outline.js';
import type {ApiSymbol, Tag} from '../../model/symbol.js';
import {tagsOf, tagText} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {type Listed, listed, type Page, pageOf} from './page.js';
import {isExportGroup, Plan} from './plan.js';
import {proseOf} from './prose.js';
import {type Block, safeUrl} from './rich.js';
import {sourceReader} from './sources.js';

/** A row of the tree of contents. A folder has only a name. */
type Contents = Partial<Listed> & {name: string; depth: number; children: Contents[]};

/** A document that `@includeDoc` names. */
type Guide = {title: string; anchor: string; text: Block[]};

/** What the templates are given. */
export type Manual = {
	title: string;
	version?: string;
	description?: string;
	github?: string;
	header: Block[];
	footer: Block[];
	guides: Guide[];
	contents: Contents[];
	/** The top of `contents`, flat: what stands directly in each folder. */
	folders: {name: string; listed: Contents[]}[];
	pages: Page[];
};

type Tagged = {tag: Tag; symbol: ApiSymbol};

function contentsOf(nodes: OutlineNode[], plan: Plan, depth = 0): Contents[] {
	return nodes.flatMap((node): Contents[] => {
		const {symbol, label: name} = node;
		if (isExportGroup(node)) {
			const children = node.children().flatMap(child => {
				const row = child.symbol && listed(child.symbol, plan, child.label);
				return row?.anchor ? {...row, depth: depth + 1, children: []} : [];
			});
			return children.length > 0 ? [{name, depth, children}] : [];
		}
		if (symbol && !plan.pages.has(symbol)) return [];
		return [{...(symbol && listed(symbol, plan)), name, depth, children: contentsOf(node.children(), plan, depth + 1)}];
	});
}

function foldersOf(rows: Contents[], name = ''): Manual['folders'] {
	const own = rows.filter(row => row.anchor);
	const inner = rows.filter(row => !row.anchor).flatMap(row => foldersOf(row.children, name + row.name));
	return own.length > 0 ? [{name, listed: own}, ...inner] : inner;
}

function guidesOf(included: Tagged[], plan: Plan): Guide[] {
	const byText = new Map(included.map(each => [each.tag.content, each]));
	return [...byText.values()].flatMap(({tag, symbol}) => {
		if (tag.content === undefined) return [];
		const written = tagText(tag).trim();
		const title = /^\[([^\]]+)\]\s*\S/.exec(written)?.[1] ?? written.replace(/^.*[/[]|\.\w+\]?$/g, '');
		return {title, anchor: plan.newAnchor(title), text: proseOf(tag.content, symbol.links, plan, 3)};
	});
}

/** Arranges a project as a manual. A signature that is longer than `width` gets a line for each parameter. */
export function manualOf(project: Project, includePrivate: boolean, width: number): Manual {
	const plan = new Plan(project, includePrivate);
	const layout = {project, width, showsInherited: true, showsPrivate: includePrivate, isInteractive: false};
	const context = {plan, layout, sourceOf: sourceReader(project)};
	const tagged = (name: string): Tagged[] =>
		project.api.symbols.flatMap(symbol => tagsOf(symbol, name).map(tag => ({tag, symbol})));
	const lineOf = (name: string): string | undefined =>
		tagged(name).map(({tag}) => tagText(tag).trim().split('\n')[0])[0] || undefined;
	const textOf = (name: string): Block[] =>
		tagged(name).flatMap(({tag, symbol}) => proseOf(tag.content ?? tagText(tag), symbol.links, plan, 2));
	const exported = contentsOf(plan.outline.filter(isExportGroup), plan);
	const declared = contentsOf(
		plan.outline.filter(node => !isExportGroup(node)),
		plan,
	);
	return {
		title: lineOf('projectName') ?? project.name,
		version: project.version,
		description: project.description,
		github: safeUrl(lineOf('github')),
		header: textOf('header'),
		footer: textOf('footer'),
		guides: guidesOf(tagged('includeDoc'), plan),
		contents: [...exported, ...declared],
		folders: [...foldersOf(exported), ...foldersOf(declared)],
		pages: [...plan.pages.values()].map(page => pageOf(page, context)),
	};
}
