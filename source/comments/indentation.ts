// These work on whole texts with regular expressions, which is several times faster than splitting them into lines.

const lineAtMargin = /(?:^|\n)\S/;
const blankLine = /(^|\n)[^\S\n]+(?=\n|$)/g;

/** The number of white-space characters that a line starts with. */
export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The text without the indentation that all its lines have. Blank lines become empty. */
export function dedent(indented: string): string {
	const text = indented.replace(blankLine, '$1');
	if (lineAtMargin.test(text)) return text;
	const lines = text.split('\n');
	const margin = lines.reduce((least, line) => (line === '' ? least : Math.min(least, indentOf(line))), text.length);
	return lines.map(line => line.slice(margin)).join('\n');
}

/** Whole lines of text or code, dedented and without the blank lines around them. */
export function dedentBlock(text: string): string {
	return dedent(text.trimEnd()).replace(/^\n+/, '');
}

/** Like `dedentBlock`, for text that starts in mid-line, as a tag's does. The first line's indentation is not counted. */
export function dedentTail(text: string): string {
	const trimmed = text.trim();
	if (!trimmed.includes('\n')) return trimmed;
	const lineEnd = text.indexOf('\n');
	const [first, rest] = [text.slice(0, lineEnd).trimStart(), text.slice(lineEnd + 1)];
	return first === '' ? dedentBlock(rest) : `${first}\n${dedent(rest.trimEnd())}`;
}
