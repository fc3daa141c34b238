// Reduces a document's text to what both HTML and Markdown write: links as addresses, code as lines, items as lists.
import {signatureRuns} from '../document/items.js';
import {safeUrl} from '../document/links.js';
import type {ManualContents} from '../document/manual/contents.js';
import {
	type Block,
	emphasised,
	type Item,
	type ItemList,
	joined,
	type LinkRun,
	paragraph,
	type Run,
} from '../document/text.js';
import {subjectOf, urlOf} from '../document/view.js';
import {breakCode} from './break-code.js';

/** Where a link leads: to a place in the same manual, or to the web. With neither, only its text is written. */
export type Address = {anchor?: string; url?: string};

/** Where a link leads in a manual. */
export function addressOf({target, heading, runs: [first]}: LinkRun, contents: ManualContents): Address {
	if (heading) return {anchor: contents.anchorOfHeading(heading)};
	// `number` and its like are too common, and too well known, to be worth a link each.
	const isPrimitive = target?.kind === 'external' && target.link.builtIn && /^[a-z]+$/.test(target.link.name);
	if (!target || isPrimitive || (typeof first === 'object' && first.kind === 'token')) return {};
	return {anchor: contents.anchorOf(subjectOf(target)), url: safeUrl(urlOf(target))};
}

/** A group as code, with a line break wherever it is wider than `width`. */
export function codeRun(runs: Run[], width: number): Run {
	const lines = breakCode(runs, width).map(line => [' '.repeat(line.indent), ...line.runs]);
	return emphasised('code', ...joined(lines, {kind: 'break'}));
}

function itemBlocks(item: Item): Block[] {
	const parts = [signatureRuns(item), item.summary?.() ?? []].filter(part => part.length > 0);
	return paragraph(...joined(parts, ' – '));
}

/** Items as an ordinary list. */
export const listOf = ({items}: ItemList): Block => ({kind: 'list', items: items.map(itemBlocks)});
