import {addTo} from '../../model/grouping.js';
import type {FileSyntax, Range} from '../../syntax/file-syntax.js';
import {countWhile} from '../../syntax/lines.js';
import type {Pair} from '../pairs/pair.js';

type Lends = {line: number; to: string};

/** The owner that `@lends` gives to a line of an object literal or, with no literal, of the file. */
export type LendsFinder = (literal: Range | undefined, line: number) => string | undefined;

/** Makes a function from an offset to the smallest range around it. It must be asked in ascending order. */
function innermostOf(ranges: Range[]): (offset: number) => Range | undefined {
	const pending = ranges.toSorted((a, b) => b.start - a.start || a.end - b.end);
	const open: Range[] = [];
	return offset => {
		while ((pending.at(-1)?.start ?? Number.POSITIVE_INFINITY) <= offset) open.push(pending.pop() as Range);
		while ((open.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= offset) open.pop();
		return open.at(-1);
	};
}

/** A `@lends` applies to the innermost object literal that it is in or just before, or else to the rest of the file. */
export function findLends(pairs: Pair[], {comments, declarations}: FileSyntax): LendsFinder {
	const tags = pairs.flatMap(({doc}): Lends[] => (doc?.lends ? [{line: doc.line, to: doc.lends}] : []));
	if (tags.length === 0) return () => undefined;
	const offsets = new Map(comments.filter(({text}) => /@lends/i.test(text)).map(({line, start}) => [line, start]));
	const literalAt = innermostOf([...new Set(declarations.flatMap(({literal}) => literal ?? []))]);
	const byLiteral = new Map<Range | undefined, Lends[]>();
	for (const lends of tags.sort((a, b) => a.line - b.line)) {
		const offset = offsets.get(lends.line);
		addTo(byLiteral, offset === undefined ? undefined : literalAt(offset), lends);
	}
	return (literal, line) => {
		const given = byLiteral.get(literal) ?? [];
		return given[countWhile(given, lends => lends.line <= line) - 1]?.to;
	};
}
