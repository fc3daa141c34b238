import {closingOf} from '../comments/tag-body.js';

/** The parts between the separators that stand outside all brackets. Empty ones are left out. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
	const parts: string[] = [];
	let start = 0;
	for (let at = 0; at < text.length; at++) {
		const character = text.charAt(at);
		if ('<([{'.includes(character)) {
			const close = closingOf(text, at);
			if (close < 0) break;
			at = close;
		} else if (character === separator) {
			parts.push(text.slice(start, at));
			start = at + 1;
		}
	}
	return [...parts, text.slice(start)].map(part => part.trim()).filter(Boolean);
}

/** What stands inside the brackets, if those that open at `start` close at the very end. */
export function insideBrackets(text: string, start: number): string | undefined {
	return closingOf(text, start) === text.length - 1 ? text.slice(start + 1, -1) : undefined;
}
