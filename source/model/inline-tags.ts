import {captionOf} from './declaration-reference.js';

/** A run of a description: prose, a link, or code marked with `{@code}`. */
export type Inline =
	| {kind: 'text'; text: string}
	| {kind: 'code'; text: string}
	/** `name` is the key into `ApiSymbol.links`; `text` is what to show. */
	| {kind: 'link'; name: string; text: string};

/** Markdown code comes first, so that what looks like a tag inside it is passed over. */
const openings =
	/(?<ticks>`+)|(?:\[(?<label>[^[\]\n]{1,200})\])?\{@(?<tag>link(?:code|plain)?|code|inheritdoc(?=\s+[^\s}]))\s|@\?(?<mark>[a-z]+)[ \t]+/gi;
const markArgument = /"(?<quoted>[^"\n]{1,500})"|(?<word>[\p{L}\p{N}_$#.:/-]*[\p{L}\p{N}_$])/uy;
const markdownLink = /^\[(?<label>[^\]]*)\]\((?<address>[^)]*)\)$/;

/** A target ends at a space or a bar, except inside a parameter list or a quoted name. */
const linkTarget = /^(?:\((?:[^()|]|\(\d+\)){0,500}\)|"[^"|]{0,500}"|[^\s|])*/;

type Found = {inline: Inline; end: number};

/** Pairs each `{` with its `}` in one pass, so that many unclosed tags cost no more than one. */
export function matchBraces(text: string): Map<number, number> {
	const closers = new Map<number, number>();
	const open: number[] = [];
	for (const {0: brace, index} of text.matchAll(/[{}]/g)) {
		if (brace === '{') open.push(index);
		else closers.set(open.pop() ?? -1, index);
	}
	return closers;
}

function linkOf(body: string, label: string | undefined): Inline {
	const [name = ''] = linkTarget.exec(body) ?? [];
	const caption = body
		.slice(name.length)
		.replace(/^\s*\|/, '')
		.trim();
	return {kind: 'link', name, text: label ?? (caption || captionOf(name))};
}

function readMark(text: string, from: number): Found | undefined {
	markArgument.lastIndex = from;
	const {quoted, word} = markArgument.exec(text)?.groups ?? {};
	const argument = quoted ?? word;
	if (!argument) return undefined;
	const {label = argument, address = argument} = markdownLink.exec(argument)?.groups ?? {};
	return {inline: {kind: 'link', name: address, text: label}, end: markArgument.lastIndex};
}

/** A description's `{@inheritDoc}`, and the name in it if it has one. */
export function inheritDocIn(text: string): {whole: string; name: string} | undefined {
	const match = text.includes('{@') ? /\{@inheritdoc\b([^{}]*)\}/i.exec(text) : undefined;
	return match ? {whole: match[0], name: match[1]?.trim() ?? ''} : undefined;
}

/** Splits a description at its `{@link}` variants, `{@code}` and short-form text marks such as `@?class Mesh`. */
export function splitInlineTags(text: string): Inline[] {
	if (!text.includes('{@') && !text.includes('@?')) return text ? [{kind: 'text', text}] : [];
	const closers = matchBraces(text);
	const unclosedTicks = new Set<string>();
	const inlines: Inline[] = [];
	let done = 0;

	const readBraced = (start: number, from: number, tag: string, label?: string): Found | undefined => {
		const close = closers.get(text.indexOf('{@', start));
		if (close === undefined) return undefined;
		const body = text.slice(from - 1, close);
		const code = body.replace(/^[ \t]*\n?/, '').trimEnd();
		return {inline: tag === 'code' ? {kind: 'code', text: code} : linkOf(body.trim(), label), end: close + 1};
	};

	openings.lastIndex = 0;
	for (let match = openings.exec(text); match; match = openings.exec(text)) {
		const {ticks, label, tag} = match.groups ?? {};
		const from = openings.lastIndex;
		if (ticks) {
			const close = unclosedTicks.has(ticks) ? -1 : text.indexOf(ticks, from);
			if (close < 0) unclosedTicks.add(ticks);
			else openings.lastIndex = close + ticks.length;
			continue;
		}
		const found = tag ? readBraced(match.index, from, tag.toLowerCase(), label) : readMark(text, from);
		if (!found) continue;
		const start = label && found.inline.kind === 'code' ? text.indexOf('{@', match.index) : match.index;
		if (start > done) inlines.push({kind: 'text', text: text.slice(done, start)});
		// An `{@inheritDoc name}` is still here only if its source could not be read.
		if (tag?.toLowerCase() === 'inheritdoc') inlines.push({kind: 'text', text: 'See '});
		inlines.push(found.inline);
		done = found.end;
		openings.lastIndex = done;
	}
	if (done < text.length) inlines.push({kind: 'text', text: text.slice(done)});
	return inlines;
}
