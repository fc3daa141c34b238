import {keyOfPath} from '../../model/outline/export-nodes.js';
import {type OutlineNode, outlineOf} from '../../model/outline/outline.js';
import {importLinesOf} from '../../model/packages/import-lines.js';
import {importPathsOf} from '../../model/packages/import-paths.js';
import type {Project} from '../../project/project.js';
import type {DocumentContext} from '../context.js';
import {counted} from '../counted.js';
import {type Document, type Section, untitled} from '../document.js';
import {itemOf, namesSummary} from '../items.js';
import {proseOf} from '../prose/prose.js';
import {importRuns} from '../symbol/origin.js';
import {aside, type Block, emphasised, type Item, itemList, paragraph} from '../text.js';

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

/** An item for each of the nodes, which are found under `keys`. */
export function nodeItems(nodes: OutlineNode[], keys: string[], context: DocumentContext): Item[] {
	return nodes.map(node => {
		if (node.symbol) return itemOf(node.symbol, context, node.label);
		const summary = () => namesSummary(node.children().map(({label}) => label));
		return {name: node.label, target: {kind: 'folder', keys: [...keys, node.key]}, summary};
	});
}

/** How to import from an import path, with its first export for an example, and what its module says of itself. */
function importPathBlocks({key}: OutlineNode, nodes: OutlineNode[], {project: {api}}: DocumentContext): Block[] {
	const path = importPathsOf(api).find(each => keyOfPath(each) === key);
	const first = nodes.find(node => node.symbol)?.symbol;
	const line = path && first && importLinesOf(api, first).find(({specifier}) => specifier === path.specifier);
	const module = api.get(path?.module);
	return [...(line ? paragraph(...importRuns(line.text)) : []), ...(module ? proseOf(module.description, module) : [])];
}

/** What a folder, a group or an import path holds; nothing if it is gone. An import path's groups are expanded. */
export function folderDocument(keys: string[], context: DocumentContext): Document | undefined {
	const folder = nodesAlong(rootsOf(context.project, context.showsPrivate), keys)[keys.length - 1];
	if (!folder) return undefined;
	const nodes = folder.children();
	const groups = folder.role === 'import-path' ? nodes.filter(({role}) => role === 'group') : [];
	const rest = nodes.filter(node => !groups.includes(node));
	const count = groups.reduce((sum, group) => sum + group.children().length, rest.length);
	const size =
		folder.need && count === 0 ? 'reading…' : counted(count, folder.role === 'import-path' ? 'export' : 'entry');
	const sections: Section[] = [
		untitled(paragraph(emphasised('strong', folder.label), aside(` · ${size}`))),
		untitled(importPathBlocks(folder, nodes, context)),
		untitled(itemList(nodeItems(rest, keys, context), 'summaries')),
		...groups.map(group => ({
			title: [group.label],
			blocks: itemList(nodeItems(group.children(), [...keys, group.key], context), 'summaries'),
		})),
	];
	return {sections, isList: true};
}
