import {type Api, oncePerApi} from '../../../model/api.js';
import {groupBy} from '../../../model/grouping.js';
import {visitReferences} from '../../../model/references.js';
import type {ApiSymbol, SymbolKind} from '../../../model/symbol.js';
import {isPrivate, isType} from '../../../model/traits.js';
import type {Project} from '../../../project/project.js';
import {linkSpan} from '../links.js';
import {entryOf, entryRows} from '../listing.js';
import type {Page, PageContext, Row} from '../page.js';
import {proseLines} from '../prose/prose.js';
import {counted} from '../text/counted.js';
import {type Fact, factTable, section, spaced} from '../text/layout.js';
import {joined, type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import {nodeRows, rootsOf} from './outline.js';

const countedKinds: SymbolKind[] = ['class', 'interface', 'enum', 'typedef', 'function', 'method', 'property', 'event'];
const mostStartingPoints = 6;
const fewestMentions = 3;
const mostSkippedPaths = 3;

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
		.filter(([, count]) => count >= fewestMentions)
		.sort(([, a], [, b]) => b - a)
		.flatMap(([id]) => api.get(id) ?? [])
		.filter(symbol => isType(symbol) && !isPrivate(symbol))
		.slice(0, mostStartingPoints);
});

/** Items with dots between them, each kept on one line. */
const dotted = (items: Line[], width: number): Line[] =>
	wrap(
		joined(
			items.map(item => item.map(each => ({...each, text: each.text.replaceAll(' ', '\u00A0')}))),
			span('\u00A0· ', 'muted'),
		),
		width,
	);

function sizeLines({api, files}: Project, width: number): Line[] {
	const byKind = groupBy(api.symbols, symbol => symbol.kind);
	const sizes = countedKinds.flatMap(kind => {
		const symbols = byKind.get(kind);
		return symbols ? counted(symbols.length, kind === 'typedef' ? 'type' : kind) : [];
	});
	const items = [counted(files.length, 'file'), ...sizes].map(text => [span(text, 'muted')]);
	const {length} = api.model.diagnostics;
	const problems = length > 0 ? [[linkSpan(counted(length, 'diagnostic'), {kind: 'diagnostics'})]] : [];
	return dotted([...items, ...problems], width);
}

function skippedLines({skipped}: Project, width: number): Line[] {
	const facts = [...groupBy(skipped, ({reason}) => reason)].map(([label, group]): Fact => {
		const paths = group.slice(0, mostSkippedPaths).map(({path}) => path);
		const more = group.length > paths.length ? ` and ${group.length - paths.length} more` : '';
		return {label, value: room => wrap([span(paths.join(', ')), span(more, 'muted')], room)};
	});
	return factTable(facts, width);
}

function contentSections(context: PageContext): Row[][] {
	const roots = rootsOf(context.project, context.showsPrivate);
	if (roots.length > 0) return [section('Contents', nodeRows(roots, [], context), context.width)];
	return [wrap([span('These files export nothing and document nothing.')], context.width)];
}

/** The first screen: what the project is, how much of it was read, and where to start. */
export function overviewPage(context: PageContext): Page {
	const {project, width} = context;
	const startingPoints = mostUsedTypes(project.api).map(symbol => entryOf(project.api, symbol));
	const rows = spaced([
		[
			...wrap([span(project.name, 'strong'), span(` ${project.version ?? ''}`, 'muted')], width),
			...proseLines(project.description ?? '', {file: 'package.json'}, context),
		],
		sizeLines(project, width),
		section('Skipped', skippedLines(project, width), width),
		section('Most used types', entryRows(startingPoints, width), width),
		...contentSections(context),
	]);
	return {rows};
}
