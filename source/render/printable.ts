const unsafe = /[\p{Control}\p{Bidi_Control}\p{Surrogate}\u00AD\u200B\u2028\u2029\u2060\uFEFF]/gu;
const blank = /[\t\n\r\u2028\u2029]/;
const invisible = /[\u00AD\u200B\u2060\uFEFF\u061C\u200E\u200F]/;
const firstControlPicture = 0x24_00;

function standInFor(character: string): string {
	if (blank.test(character)) return ' ';
	if (invisible.test(character)) return '';
	const code = character.charCodeAt(0);
	return code < 0x20 ? String.fromCharCode(firstControlPicture + code) : '\uFFFD';
}

/**
 * Makes text safe to print as part of one line. Tabs and line ends become spaces. Other control codes, and the marks
 * that reorder text, become visible signs such as `␛`.
 */
export function printable(text: string): string {
	return text.replace(unsafe, standInFor);
}
