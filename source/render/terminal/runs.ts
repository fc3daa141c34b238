import type {Emphasis, LinkRun, Run} from '../../document/text.js';
import type {Target} from '../../document/view.js';
import {breakCode} from '../break-code.js';
import type {Layout} from './page.js';
import {indented} from './text/layout.js';
import {type Line, lineBreak, type Span, span, styled, textOf} from './text/line.js';
import type {Style} from './text/theme.js';
import {wrap} from './text/wrap.js';

const styleOfEmphasis: Record<Exclude<Emphasis, 'sub' | 'sup'>, Style> = {
	strong: 'strong',
	em: 'emphasis',
	code: 'code',
	del: 'struck',
	kbd: 'key',
	aside: 'muted',
	warning: 'warning',
	error: 'error',
};

/** Text that can be followed. Each link gets its own copy of the target, because that is what tells links apart. */
export function linkSpans(text: Line, target: Target | undefined, ...styles: Style[]): Line {
	const own = target && {...target};
	return styled(text, ...styles).map(each => (each === lineBreak ? each : {...each, target: own}));
}

function linkOf({runs, target: named, heading}: LinkRun, spellsAddresses: boolean): Line {
	const text = spansOf(runs, spellsAddresses);
	// Only a README has headings of so high a level, and it is the first page.
	const target: Target | undefined = heading && heading.level < 5 ? {kind: 'overview', section: heading.slug} : named;
	if (!target) return text;
	if (text[0]?.styles.includes('primitive')) return linkSpans(text, target);
	const link = linkSpans(text, target, target.kind === 'web' || target.kind === 'external' ? 'webLink' : 'link');
	const needsAddress = spellsAddresses && target.kind === 'web' && !target.url.endsWith(textOf(text));
	return needsAddress ? [...link, span(` (${target.url})`, 'muted')] : link;
}

function runSpans(run: Run, spellsAddresses: boolean): Span | Line {
	if (typeof run === 'string') return run ? span(run) : [];
	switch (run.kind) {
		case 'break':
			return lineBreak;
		case 'softBreak':
			return span(run.flat);
		case 'token':
			return span(run.text, run.token);
		case 'group':
			return spansOf(run.runs, spellsAddresses);
		case 'link':
			return linkOf(run, spellsAddresses);
		case 'image':
			return styled(
				linkOf({kind: 'link', target: {kind: 'web', url: run.url}, runs: [`[${run.text}]`]}, spellsAddresses),
				'muted',
			);
		case 'emphasis': {
			const content = spansOf(run.runs, spellsAddresses);
			if (run.emphasis === 'sub' || run.emphasis === 'sup')
				return [span(run.emphasis === 'sup' ? '^' : '_'), ...content];
			return styled(content, styleOfEmphasis[run.emphasis]);
		}
	}
}

/** Runs as one line, yet to be wrapped. */
export const spansOf = (runs: Run[], spellsAddresses = false): Line =>
	runs.flatMap(run => runSpans(run, spellsAddresses));

/** Runs as lines that fit. Code breaks where its groups allow, and otherwise between words, indented by `hanging`. */
export function runLines(runs: Run[], {width, isInteractive}: Layout, hanging = 0): Line[] {
	const hasCode = runs.some(run => typeof run === 'object' && run.kind === 'group');
	if (!hasCode) return wrap(spansOf(runs, !isInteractive), width, hanging, !isInteractive);
	return breakCode(runs, width).flatMap(line => {
		const indent = Math.min(line.indent, Math.floor(width / 3));
		const lines = wrap(spansOf(line.runs), width - indent, hanging || 2);
		return indent > 0 ? indented(lines, indent) : lines;
	});
}
