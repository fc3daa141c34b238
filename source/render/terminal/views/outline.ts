import {type OutlineNode, outlineOf} from '../../../model/outline/outline.js';
import type {Project} from '../../../project/project.js';
import {linkSpan} from '../links.js';
import {type Entry, entryOf, entryRows, namesLine} from '../listing.js';
import type {Page, PageContext, Row} from '../page.js';
import {counted} from '../text/counted.js';
import {spaced} from '../text/layout.js';
import {spaces, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

const outlines = new WeakMap<Project, Map<boolean, OutlineNode[]>>();

/** The top rows of the project's tree, made once. */
export function rootsOf(project: Project, includePrivate: boolean): OutlineNode[] {
	const made = outlines.get(project) ?? new Map<boolean, OutlineNode[]>();
	const roots = made.get(includePrivate) ?? outlineOf(project.api, {includePrivate, entries: project.entries});
	outlines.set(project, made.set(includePrivate, roots));
	return roots;
}

/** The rows that `keys` lead through, as far as they still exist. */
export function nodesAlong(roots: OutlineNode[], keys: readonly string[]): OutlineNode[] {
	const nodes: OutlineNode[] = [];
	for (const key of keys) {
		const node = (nodes.at(-1)?.children() ?? roots).find(each => each.key === key);
		if (!node) break;
		nodes.push(node);
	}
	return nodes;
}

function folderEntry(folder: OutlineNode, keys: string[]): Entry {
	return {
		name: [spaces(2), linkSpan(folder.label, {kind: 'folder', keys: [...keys, folder.key]}, 'entry')],
		summary: () => namesLine(folder.children().map(({label}) => label)),
	};
}

/** A row for each of the nodes, which are found under `keys`. */
export function nodeRows(nodes: OutlineNode[], keys: string[], {project, width}: PageContext): Row[] {
	const entries = nodes.map(node =>
		node.symbol ? entryOf(project.api, node.symbol, node.label) : folderEntry(node, keys),
	);
	return entryRows(entries, width);
}

/** What a folder or a group of exports holds; nothing if it is gone. */
export function folderPage(keys: string[], context: PageContext): Page | undefined {
	const folder = nodesAlong(rootsOf(context.project, context.showsPrivate), keys)[keys.length - 1];
	if (!folder) return undefined;
	const nodes = folder.children();
	const title = [span(folder.label, 'strong'), span(` · ${counted(nodes.length, 'entry')}`, 'muted')];
	return {rows: spaced([wrap(title, context.width), nodeRows(nodes, keys, context)]), isList: true};
}
