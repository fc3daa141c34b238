import {jsonText} from '../formats/json.js';
import type {Model} from '../model/symbol.js';

const symbolsInPiece = 50;
const opening = '"symbols": [';
const closing = '\n\t]';

/** The text of a few symbols, indented as in the whole. */
function symbolsText(symbols: Model['symbols']): string {
	const text = jsonText({symbols});
	return text.slice(text.indexOf(opening) + opening.length, text.lastIndexOf(closing));
}

/** What the `json` formatter gives, a little at a time: twice as quick to write, and never too long for a string. */
export function* modelJson(model: Model): Generator<string> {
	const frame = jsonText({...model, symbols: []});
	const gap = frame.indexOf(opening) + opening.length;
	yield frame.slice(0, gap);
	for (let start = 0; start < model.symbols.length; start += symbolsInPiece) {
		yield (start === 0 ? '' : ',') + symbolsText(model.symbols.slice(start, start + symbolsInPiece));
	}
	yield (model.symbols.length === 0 ? '' : '\n\t') + frame.slice(gap);
}
