// The pieces that printed types are put together from. Joining them keeps each link at its name.
import type {Symbol as TsSymbol} from 'typescript/async';
import type {CheckedType} from '../answer.js';
import type {Program} from '../programs/program.js';
import {linkTo} from './declarations.js';

/** Plain text, or text with links. */
export type Piece = string | CheckedType;

/** The pieces, one after another. */
export function concat(...pieces: Piece[]): CheckedType {
	const whole: CheckedType = {text: '', links: []};
	for (const piece of pieces) {
		const offset = whole.text.length;
		if (typeof piece !== 'string')
			whole.links.push(...piece.links.map(link => ({...link, start: link.start + offset})));
		whole.text += typeof piece === 'string' ? piece : piece.text;
	}
	return whole;
}

const maxEntries = 24;

/** The first items of a list with a separator between them, and how many more there are. */
export async function printList<Item>(
	items: readonly Item[],
	separator: string,
	print: (item: Item) => Promise<Piece>,
): Promise<CheckedType> {
	const pieces: Piece[] = await Promise.all(items.slice(0, maxEntries).map(print));
	if (items.length > maxEntries) pieces.push(`… ${items.length - maxEntries} more`);
	return concat(...pieces.flatMap((piece, index) => (index > 0 ? [separator, piece] : piece)));
}

/** A name that links to its symbol. */
export async function linkedName(program: Program, name: string, symbol: TsSymbol | undefined): Promise<CheckedType> {
	const end = symbol && (await linkTo(program, symbol));
	return {text: name, links: end ? [{name, start: 0, ...end}] : []};
}

/** The text without what is inside brackets and quotes, so that its own operators can be seen. */
function outermost(text: string): string {
	let depth = 0;
	const kept = text.match(/"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|=>|./g)?.filter(token => {
		if (/^[)\]}>]$/.test(token)) depth--;
		const isOutside = depth === 0 && !/^["']/.test(token);
		if (/^[([{<]$/.test(token)) depth++;
		return isOutside;
	});
	return kept?.join('') ?? '';
}

const looserThan = {union: /=>|\?/, intersection: /=>|[?|]/, array: /=>|[?|&]|^(?:keyof|readonly|typeof) /};

/** The type in brackets, if it would otherwise be misread as a part of a union, an intersection or an array. */
export const operand = (type: CheckedType, of: keyof typeof looserThan): CheckedType =>
	looserThan[of].test(outermost(type.text)) ? concat('(', type, ')') : type;
