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
const candidates = /`[^`\n]*`|\{@|@(?<!\S@)(\p{L}[\p{L}\p{N}_.-]*!?)(?=[\s{]|:(?:\s|$)|$)/gu;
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

/** Which lines are code, where an `@` is never a tag. */
function codeLines(text: string, rules: SplitRules): boolean[] {
	const mayBeFenced = text.includes('```') || text.includes('~~~');
	const mayBeIndented = text.includes('\n\n') && (text.includes('\n    ') || text.includes('\n\t'));
	const lines = mayBeFenced || mayBeIndented ? text.split('\n') : [];
	const fenced = mayBeFenced ? fencedLines(lines) : [];
	return mayBeIndented ? indentedLines(lines, rules).map((isCode, index) => isCode || fenced[index] === true) : fenced;
}

/** Where a tag starts: `at` is an index into the text, `lineStart` that of its line, and `offset` counts lines. */
type Start = {tag: string; at: number; lineStart: number; offset: number; isOnlyLine: boolean};

/** Whether an `@word` is a tag. At the margin it always is; elsewhere it depends on what it follows. */
function isTag(
	{tag, at, lineStart, offset, isOnlyLine}: Start,
	previous: Start | undefined,
	text: string,
	rules: SplitRules,
): boolean {
	if (at === lineStart) return true;
	const inExample = previous !== undefined && rules.canonicalOf(previous.tag) === 'example';
	const isKnown = rules.canonicalOf(tag) !== undefined;
	if (rules.isShort || text.slice(lineStart, at).trim() === '') return isKnown || !inExample;
	const followsBareTag = previous?.offset === offset ? bareTag.test(text.slice(previous.at, at)) : offset === 0;
	const isCompact = followsBareTag || isOnlyLine;
	return isKnown && !inExample && (isCompact || text.startsWith(' {', at + tag.length + 1));
}

function findTags(text: string, rules: SplitRules): Start[] {
	const isCode = codeLines(text, rules);
	const starts: Start[] = [];
	let closers: Map<number, number> | undefined;
	let [lineStart, lineEnd, offset, skipTo] = [0, text.indexOf('\n'), 0, 0];
	candidates.lastIndex = 0;
	for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
		const {0: found, 1: tag, index: at} = match;
		for (; lineEnd >= 0 && lineEnd < at; lineEnd = text.indexOf('\n', lineStart)) {
			lineStart = lineEnd + 1;
			offset++;
		}
		if (isCode[offset] || at < skipTo) continue;
		if (found === '{@') {
			closers ??= matchBraces(text);
			skipTo = closers.get(at) ?? 0;
		} else if (tag && !tag.endsWith('.')) {
			const start = {tag, at, lineStart, offset, isOnlyLine: offset === 0 && lineEnd < 0};
			if (isTag(start, starts.at(-1), text, rules)) starts.push(start);
		}
	}
	return starts;
}

/** `@extends @Fruit` names a class, not a tag. */
function namesBase({tag, at}: Start, previous: Start | undefined, text: string, rules: SplitRules): boolean {
	if (!previous || rules.canonicalOf(tag)) return false;
	const isHeritage = ['extends', 'implements'].includes(rules.canonicalOf(previous.tag) ?? '');
	return isHeritage && text.slice(previous.at + previous.tag.length + 1, at).trim() === '';
}

/** Cuts a comment's undecorated text into its opening description and its tags. Nothing is lost. */
export function splitTags(text: string, rules: SplitRules): {description: string; tags: RawTag[]} {
	if (!text.includes('@')) return {description: text, tags: []};
	const starts = findTags(text, rules).filter((start, index, all) => !namesBase(start, all[index - 1], text, rules));
	const tags = starts.map(({tag, at, offset}, index) => ({
		tag,
		body: text.slice(at + tag.length + 1, starts[index + 1]?.at),
		offset,
	}));
	return {description: text.slice(0, starts[0]?.at), tags};
}
