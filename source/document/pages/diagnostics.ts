import {groupBy} from '../../model/grouping.js';
import type {Diagnostic, SymbolKind} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import type {DocumentContext} from '../context.js';
import {counted} from '../counted.js';
import {type Document, incompleteNotes, type Section, untitled} from '../document.js';
import {linkTo} from '../links.js';
import {aside, emphasised, joined, lines, type PageBlock, paragraph, type Run} from '../text.js';

const countedKinds: SymbolKind[] = ['class', 'interface', 'enum', 'typedef', 'function', 'method', 'property', 'event'];
const severities = [
	{severity: 'error', noun: 'error', emphasis: 'error'},
	{severity: 'warning', noun: 'warning', emphasis: 'warning'},
	{severity: 'info', noun: 'note', emphasis: 'aside'},
] as const;

/** How many skipped paths are named for each reason: on the first page, and on the page of diagnostics. */
const maxSkippedPaths = {brief: 3, whole: 200};

const unbroken = (text: string): string => text.replaceAll(' ', '\u00A0');

/** How many files and symbols were read. The brief form also links to the diagnostics. */
export function countsOf({api, files}: Project, isBrief: boolean): Section {
	const byKind = groupBy(api.symbols, symbol => symbol.kind);
	const sizes = countedKinds.flatMap(kind => {
		const symbols = byKind.get(kind);
		return symbols ? counted(symbols.length, kind === 'typedef' ? 'type' : kind) : [];
	});
	const items = [counted(files.length, 'file'), ...sizes].map((text): Run[] => [aside(unbroken(text))]);
	const {length} = api.model.diagnostics;
	if (isBrief && length > 0) items.push([linkTo({kind: 'diagnostics'}, unbroken(counted(length, 'diagnostic')))]);
	return untitled(paragraph(...joined(items, aside('\u00A0· '))));
}

/** The files and folders that were not read, by reason. */
export function skippedSection({skipped}: Project, isBrief: boolean): Section {
	const facts = [...groupBy(skipped, ({reason}) => reason)].map(([label, group]) => {
		const paths = group.slice(0, maxSkippedPaths[isBrief ? 'brief' : 'whole']).map(({path}) => path);
		const more = group.length > paths.length ? ` and ${group.length - paths.length} more` : '';
		return {label, runs: [paths.join(', '), aside(more)]};
	});
	return {title: ['Skipped'], blocks: facts.length > 0 ? [{kind: 'facts', facts}] : []};
}

const placesOf = (diagnostics: Diagnostic[]): PageBlock => ({
	kind: 'places',
	places: diagnostics.map(({file, line, message}) => ({
		link: linkTo({kind: 'source', file, line}, `${file}:${line}`),
		text: message,
	})),
});

/** What was read, what could not be read or resolved, most severe first and grouped by cause, and what was skipped. */
export function diagnosticsDocument(context: DocumentContext): Document {
	const {project} = context;
	const {diagnostics} = project.api.model;
	const bySeverity = groupBy(diagnostics, ({severity}) => severity);
	const causes = severities.flatMap(({severity, noun, emphasis}) =>
		[...groupBy(bySeverity.get(severity) ?? [], ({code}) => code)].map(([code, group]) => ({
			title: [`${code} `, emphasised(emphasis, counted(group.length, noun))],
			blocks: [placesOf(group)],
		})),
	);
	const title = [
		[emphasised('strong', counted(diagnostics.length, 'diagnostic'))],
		...incompleteNotes('of them', context),
	];
	const head = untitled(lines(...title));
	return {
		sections: [head, countsOf(project, false), ...causes, skippedSection(project, false)],
		isList: diagnostics.length > 0,
	};
}
