import type {Line} from './line.js';
import {codesOf} from './theme.js';

const escapeFor = (from: string, to: string): string => {
	if (from === to) return '';
	return `\u001B[${[from && '0', to].filter(Boolean).join(';')}m`;
};

/** A line with its styles as escape codes. Without colour it keeps bold, underline and the like. */
export function paint(line: Line, hasColour: boolean): string {
	let painted = '';
	let current = '';
	for (const {text, styles} of line) {
		if (text === '') continue;
		const codes = styles.length === 0 ? '' : codesOf(styles, hasColour).join(';');
		painted += escapeFor(current, codes) + text;
		current = codes;
	}
	return painted + escapeFor(current, '');
}
