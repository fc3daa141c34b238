import {type Api, oncePerApi} from '../../model/api.js';
import {importPathsOf, packageOf} from '../../model/packages/import-paths.js';
import {visitReferences} from '../../model/references.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isPrivate, isType} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import type {DocumentContext} from '../context.js';
import {type Document, type Section, untitled} from '../document.js';
import {itemOf} from '../items.js';
import {proseOf} from '../prose/prose.js';
import {aside, emphasised, itemList, joined, paragraph, type Run} from '../text.js';
import {countsOf, skippedSection} from './diagnostics.js';
import {nodeItems, rootsOf} from './outline.js';
import {readmeBlocks} from './readme.js';

const maxStartingPoints = 6;
const minMentions = 3;
const maxImportPaths = 8;

/** The types that the rest of the API speaks of most, which are the ones to learn first. */
const mostUsedTypes = oncePerApi((api: Api): ApiSymbol[] => {
	const mentions = new Map<string, number>();
	for (const symbol of api.symbols) {
		visitReferences(api, symbol, (_, links = []) => {
			for (const {target} of links) {
				if (target && target !== symbol.parent) mentions.set(target, (mentions.get(target) ?? 0) + 1);
			}
		});
	}
	return [...mentions]
		.filter(([, count]) => count >= minMentions)
		.sort(([, a], [, b]) => b - a)
		.flatMap(([id]) => api.get(id) ?? [])
		.filter(symbol => isType(symbol) && !isPrivate(symbol))
		.slice(0, maxStartingPoints);
});

/** The first few of a package's import paths. The tree has them all. */
export function importPathRuns({api}: Project): Run[] {
	const paths = importPathsOf(api).map(({specifier}) => specifier);
	const shown = paths.length > maxImportPaths ? paths.slice(0, maxImportPaths - 2) : paths;
	const more = shown.length < paths.length ? [aside(` and ${paths.length - shown.length} more`)] : [];
	const names = shown.map(specifier => [emphasised('code', specifier)]);
	return paths.length > 0 ? [aside('Import from '), ...joined(names, aside(', ')), ...more] : [];
}

function contentSections(context: DocumentContext): Section[] {
	const {project} = context;
	const roots = rootsOf(project, context.showsPrivate);
	if (roots.length === 0) return [untitled(paragraph('These files export nothing and document nothing.'))];
	const startingPoints = mostUsedTypes(project.api).map(symbol => itemOf(symbol, context));
	return [
		{title: ['Most used types'], blocks: itemList(startingPoints, 'summaries')},
		{title: ['Contents'], blocks: itemList(nodeItems(roots, [], context), 'summaries')},
	];
}

/** The first screen: a package's README, or for a folder how much of it was read and where to start. */
export function overviewDocument(context: DocumentContext): Document {
	const {project} = context;
	const [description] = proseOf(project.description ?? '', {file: 'package.json'});
	const lines = [
		[emphasised('strong', project.name), aside(` ${project.version ?? ''}`)],
		description?.kind === 'paragraph' ? description.runs : [],
		importPathRuns(project),
	];
	const head = untitled(
		paragraph(
			...joined(
				lines.filter(line => line.length > 0),
				{kind: 'break'},
			),
		),
	);
	const readme = readmeBlocks(project);
	if (readme.length > 0) return {sections: [head, untitled(readme)]};
	const counts =
		packageOf(project.api)?.openedAs === 'package' ? [] : [countsOf(project, true), skippedSection(project, true)];
	return {sections: [head, ...counts, ...contentSections(context)]};
}
