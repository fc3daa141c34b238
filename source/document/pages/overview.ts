import {type Api, oncePerApi} from '../../model/api.js';
import {importPathsOf, packageOf} from '../../model/packages/import-paths.js';
import {visitReferences} from '../../model/references.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isPrivate, isType} from '../../model/traits.js';
import {dependenciesOf} from '../../project/dependencies/list.js';
import type {Project} from '../../project/project.js';
import type {DocumentContext} from '../context.js';
import {counted} from '../counted.js';
import {type Document, type Section, untitled} from '../document.js';
import {itemOf} from '../items.js';
import {proseOf} from '../prose/prose.js';
import {aside, emphasised, itemList, joined, lines, paragraph, type Run} from '../text.js';
import {dependenciesDocument, searchHint} from './dependencies.js';
import {countsOf, skippedSection} from './diagnostics.js';
import {nodeItems, rootsOf} from './outline.js';
import {readmeBlocks} from './readme.js';

const maxStartingPoints = 6;
const minMentions = 3;
const maxImportPaths = 8;

/** The types that the rest of the API refers to most often, suggested as places to start. */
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
	const title = [emphasised('strong', project.name), aside(` ${project.version ?? ''}`)];
	const head = untitled(
		lines(title, description?.kind === 'paragraph' ? description.runs : [], importPathRuns(project)),
	);
	const readme = readmeBlocks(project);
	if (readme.length > 0) return {sections: [head, untitled(readme)]};
	if (packageOf(project.api)?.openedAs === 'package') return {sections: [head, ...contentSections(context)]};
	const {workspace, packages, problem} = dependenciesOf(project);
	const dependencies = [...workspace, ...packages];
	if (project.files.length === 0 && dependencies.length > 0) {
		const {sections} = dependenciesDocument('Dependencies', dependencies, problem);
		return {sections: [head, untitled(paragraph('There are no source files here.')), ...sections]};
	}
	const hint = dependencies.length > 0 ? searchHint(`its ${counted(dependencies.length, 'dependency')}`) : [];
	return {
		sections: [
			head,
			countsOf(project, true),
			untitled(hint),
			skippedSection(project, true),
			...contentSections(context),
		],
	};
}
