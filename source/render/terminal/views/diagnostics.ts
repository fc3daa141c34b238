import {groupBy} from '../../../model/grouping.js';
import type {Diagnostic} from '../../../model/symbol.js';
import {linkSpan} from '../links.js';
import type {Page, PageContext, Row} from '../page.js';
import {counted} from '../text/counted.js';
import {section, spaced} from '../text/layout.js';
import {spaces, span} from '../text/line.js';
import type {Style} from '../text/theme.js';
import {wrap} from '../text/wrap.js';

const severities: {severity: Diagnostic['severity']; noun: string; style: Style}[] = [
	{severity: 'error', noun: 'error', style: 'error'},
	{severity: 'warning', noun: 'warning', style: 'warning'},
	{severity: 'info', noun: 'note', style: 'accent'},
];

function diagnosticRows({file, line, message}: Diagnostic, width: number): Row[] {
	const place = linkSpan(`${file}:${line}`, {kind: 'source', file, line}, 'entry');
	return wrap([place, spaces(1), span(message)], width, 4);
}

/** What could not be read or resolved, gravest first and grouped by cause. Each entry leads to its line. */
export function diagnosticsPage({project, width}: PageContext): Page {
	const {diagnostics} = project.api.model;
	const bySeverity = groupBy(diagnostics, ({severity}) => severity);
	const sections = severities.flatMap(({severity, noun, style}) =>
		[...groupBy(bySeverity.get(severity) ?? [], ({code}) => code)].map(([code, group]) => {
			const title = [span(code, 'heading'), spaces(1), span(counted(group.length, noun), style)];
			const rows = group.flatMap(diagnostic => diagnosticRows(diagnostic, width));
			return section(title, rows, width);
		}),
	);
	const title = wrap([span(counted(diagnostics.length, 'diagnostic'), 'strong')], width);
	return {rows: spaced([title, ...sections]), isList: true};
}
