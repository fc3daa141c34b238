import {matchBraces} from '../model/inline-tags.js';
import {indentOf} from './indentation.js';

/** A tag's name and all the text up to the next tag. `offset` counts lines from the comment's first. */
export type RawTag = {tag: string; body: string; offset: number};

/** How to tell a tag from an `@` in text. */
export type SplitRules = {
	/** In short form, tags may follow each other anywhere on a line. */
	isShort: boolean;
	/** The standard spelling of a tag that has a meaning, or nothing. */
	canonicalOf(tag: string): string | undefined;
};

/** An `@word` that stands alone: not part of an address, a package name or a decorator call. Code spans are passed over. */
const candidates = /`[^`]*`|\{@|(?<!\S)@(?<tag>\p{L}[\p{L}\p{N}_.-]*!?)(?=[\s{]|:(?:\s|$)|$)/gu;
const fenceMark = /^\s*(?:@example\s+)?(?:`{3,}[^`]*|~{3,}.*)$/;
/** A tag with at most a type and a name. After prose, an `@` in mid-line is more likely prose too. */
const bareTag = /^@\S+\s+(?:\{[^@]*\}\s+)?(?:\S+\s+)?$/;
const codeIndent = 4;

const widthOfIndent = (line: string): number => line.slice(0, indentOf(line)).replaceAll('\t', '    ').length;

function leadingTagOf(line: string): string | undefined {
	return /^\s*@(\p{L}+)(?![^\s{])/u.exec(line)?.[1];
}

/** Which lines are inside a fence. A fence that is never closed is ordinary text. */
function fencedLines(lines: string[]): boolean[] {
	const fenced = lines.map(() => false);
	let open: number | undefined;
	for (const [index, line] of lines.entries()) {
		if (!fenceMark.test(line)) continue;
		if (open !== undefined) fenced.fill(true, open + 1, index + 1);
		open = open === undefined ? index : undefined;
	}
	return fenced;
}

/** Which lines are Markdown's indented code. Known tags that are merely indented, all alike, are not. */
function indentedLines(lines: string[], rules: SplitRules): boolean[] {
	const hasKnownTag = (line: string): boolean => rules.canonicalOf(leadingTagOf(line) ?? '') !== undefined;
	const lastAtMargin = lines.findLastIndex(line => line !== '' && widthOfIndent(line) < codeIndent);
	let mayBeCode = false;
	return lines.map((line, index) => {
		const isIndented = widthOfIndent(line) >= codeIndent;
		mayBeCode = line.trim() === '' ? index > 0 : mayBeCode && isIndented;
		return mayBeCode && isIndented && !(hasKnownTag(line) && (rules.isShort || index > lastAtMargin));
	});
}

type Start = {tag: string; at: number; offset: number};

function findTags(text: string, rules: SplitRules): Start[] {
	const lines = text.split('\n');
	const fenced = text.includes('```') || text.includes('~~~') ? fencedLines(lines) : [];
	const indented = text.includes('\n    ') || text.includes('\n\t') ? indentedLines(lines, rules) : [];
	let closers: Map<number, number> | undefined;
	const starts: Start[] = [];
	let lineStart = 0;
	let skipTo = 0;

	function isTag(tag: string, line: string, column: number, offset: number): boolean {
		const previous = starts.at(-1);
		const inExample = previous !== undefined && rules.canonicalOf(previous.tag) === 'example';
		const isKnown = rules.canonicalOf(tag) !== undefined;
		if (column === indentOf(line)) return isKnown || !inExample || column === 0;
		if (rules.isShort) return isKnown || !inExample;
		const sinceTag = previous?.offset === offset ? line.slice(previous.at - lineStart, column) : undefined;
		const isCompact = lines.length === 1 || (sinceTag === undefined ? offset === 0 : bareTag.test(sinceTag));
		return isKnown && !inExample && (isCompact || line.startsWith(' {', column + tag.length + 1));
	}

	for (const [offset, line] of lines.entries()) {
		const matches = fenced[offset] || indented[offset] || !line.includes('@') ? [] : line.matchAll(candidates);
		for (const match of matches) {
			const at = lineStart + match.index;
			const tag = match.groups?.tag;
			if (at < skipTo) continue;
			if (match[0] === '{@') {
				closers ??= matchBraces(text);
				skipTo = closers.get(at) ?? 0;
			} else if (tag && !tag.endsWith('.') && isTag(tag, line, match.index, offset)) {
				starts.push({tag, at, offset});
			}
		}
		lineStart += line.length + 1;
	}
	return starts;
}

/** Cuts a comment's undecorated text into its opening description and its tags. Nothing is lost. */
export function splitTags(text: string, rules: SplitRules): {description: string; tags: RawTag[]} {
	const found = text.includes('@') ? findTags(text, rules) : [];
	// `@extends @Fruit` names a class, not a tag.
	const starts = found.filter((start, index) => {
		const previous = found[index - 1];
		if (!previous || rules.canonicalOf(start.tag)) return true;
		const isHeritage = ['extends', 'implements'].includes(rules.canonicalOf(previous.tag) ?? '');
		return !isHeritage || text.slice(previous.at + previous.tag.length + 1, start.at).trim() !== '';
	});
	const tags = starts.map(({tag, at, offset}, index) => ({
		tag,
		body: text.slice(at + tag.length + 1, starts[index + 1]?.at),
		offset,
	}));
	return {description: text.slice(0, starts[0]?.at), tags};
}
