import type {Model} from '../../model/symbol.js';
import type {Formatter} from '../formatter.js';

/** `JSON.stringify` leaves these as they are, and a terminal would obey them. */
const rawControls = /[\u007f-\u009f]/g;

const escaped = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;

const itemsInPiece = 100;

/** Any plain data as indented JSON that is safe to print on a terminal. */
export const jsonText = (data: unknown): string =>
	`${JSON.stringify(data, null, '\t').replace(rawControls, escaped)}\n`;

function* listJson(items: unknown[]): Generator<string> {
	for (let start = 0; start < items.length; start += itemsInPiece) {
		const lines = items.slice(start, start + itemsInPiece).map(item => `\n\t\t${JSON.stringify(item)}`);
		yield (start === 0 ? '' : ',') + lines.join(',').replace(rawControls, escaped);
	}
	if (items.length > 0) yield '\n\t';
}

/**
 * The model as JSON, a piece at a time, so that it is never too long for a string. Each symbol and each diagnostic has
 * a line of its own: that suits `grep` and `diff`, and indenting them would make the text half as long again.
 */
export function* modelJson({format, symbols, diagnostics, package: info}: Model): Generator<string> {
	yield `{\n\t"format": ${format},\n\t"symbols": [`;
	yield* listJson(symbols);
	yield '],\n\t"diagnostics": [';
	yield* listJson(diagnostics);
	yield info ? `],\n\t"package": ${JSON.stringify(info).replace(rawControls, escaped)}\n}\n` : ']\n}\n';
}

/** The whole model as JSON. */
export const jsonFormatter: Formatter = {generate: project => [...modelJson(project.api.model)].join('')};
