/** Code without its block comments, and how many of those were doc comments. */
export type Stripped = {code: string; docComments: number};

/** The characters that may stand before a comment. The `/*` of a glob or a media type has none of these before it. */
const beforeComment = ' \t\r\n{(,;';

function isInLineComment(text: string, offset: number): boolean {
	const lineStart = text.lastIndexOf('\n', offset) + 1;
	return offset - lineStart > 2 && text.slice(Math.max(lineStart, offset - 200), offset).includes('//');
}

/** Takes out block comments without reading strings, which a regular expression in the code could throw off. */
export function stripComments(text: string): Stripped {
	const parts: string[] = [];
	let [kept, docComments] = [0, 0];
	for (let start = text.indexOf('/*'); start >= 0; start = text.indexOf('/*', Math.max(kept, start + 1))) {
		if (!beforeComment.includes(text.charAt(start - 1)) || isInLineComment(text, start)) continue;
		const end = text.indexOf('*/', start + 2);
		if (end < 0) break;
		if (text[start + 2] === '*') docComments++;
		parts.push(text.slice(kept, start));
		kept = end + 2;
	}
	return {code: parts.join('') + text.slice(kept), docComments};
}
