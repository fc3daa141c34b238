import {urlOf} from '../../document/view.js';
import type {TokenKind} from '../terminal/highlight.js';
import type {Line, Span} from '../terminal/text/line.js';
import type {Style} from '../terminal/text/theme.js';
import type {Plan} from './plan.js';
import {emphasised, type Run, safeUrl} from './rich.js';

const tokensByStyle = new Map<Style, TokenKind>([
	['keyword', 'keyword'],
	['primitive', 'type'],
	['string', 'string'],
	['number', 'number'],
]);

function runOf({text, styles, target}: Span, plan: Plan): Run {
	// `number` and its like are too common, and too well known, to be worth a link each.
	if (target?.kind === 'external' && target.link.builtIn && /^[a-z]+$/.test(text))
		return {kind: 'token', token: 'type', text};
	if (target) {
		const anchor = plan.anchorOf(target.kind === 'symbol' ? target.id : undefined);
		return {kind: 'link', anchor, url: safeUrl(urlOf(target)), runs: [text]};
	}
	if (styles.includes('strong')) return emphasised('strong', text);
	const [token] = styles.flatMap(style => tokensByStyle.get(style) ?? []);
	return token ? {kind: 'token', token, text} : text;
}

/** A line of the explorer's as runs, with its links. Signatures and summaries are then the same in every medium. */
export function runsOfLine(line: Line, plan: Plan): Run[] {
	const runs: Run[] = [];
	for (const span of line) {
		const [last, run] = [runs.at(-1), runOf(span, plan)];
		if (typeof last === 'string' && typeof run === 'string') runs[runs.length - 1] = last + run;
		else if (span.text) runs.push(run);
	}
	return runs;
}

/** Lines of code as one run of code. */
export function codeOfLines(lines: Line[], plan: Plan): Run[] {
	const runs = lines.flatMap((line, index): Run[] => [
		...(index > 0 ? [{kind: 'break' as const}] : []),
		...runsOfLine(line, plan),
	]);
	return runs.length > 0 ? [{kind: 'emphasis', emphasis: 'code', runs}] : [];
}
