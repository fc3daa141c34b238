/** The number of white-space characters that a line starts with. */
export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The lines without the indentation that they all have. Blank lines become empty. */
export function dedent(lines: string[]): string[] {
	const indents = lines.map(indentOf);
	let margin = Number.POSITIVE_INFINITY;
	for (const [index, indent] of indents.entries()) {
		if (indent < margin && indent < (lines[index] as string).length) margin = indent;
	}
	return lines.map((line, index) => (indents[index] === line.length ? '' : line.slice(margin)));
}

/** Whole lines of text or code, dedented and without the blank lines around them. */
export function dedentBlock(text: string): string {
	const lines = dedent(text.trimEnd().split('\n'));
	return lines.slice(Math.max(0, lines.findIndex(Boolean))).join('\n');
}

/** Like `dedentBlock`, for text that starts in mid-line, as a tag's does. Its first line says nothing of the margin. */
export function dedentTail(text: string): string {
	const lineEnd = text.indexOf('\n');
	if (lineEnd < 0) return text.trim();
	const [first, rest] = [text.slice(0, lineEnd).trimStart(), text.slice(lineEnd + 1).trimEnd()];
	if (first === '' || rest === '') return first.trimEnd() || dedentBlock(rest);
	return [first, ...dedent(rest.split('\n'))].join('\n');
}
