// A model as bytes. Parsing all of a large one would be half of a warm start, and a page needs only a few symbols whole.
import type {ApiSymbol} from '../model/symbol.js';
import type {Linked} from './linking.js';

type Fields = Record<string, unknown>;

/** The fields that make up most of a model's size, and that no tree or name look-up needs. */
const detailKeys = new Set<string>([
	'description',
	'tags',
	'type',
	'signatures',
	'links',
	'exports',
] satisfies (keyof ApiSymbol)[]);

/** A symbol: its index in `shapes`, the size of its details in bytes, and the values of its other fields. */
type Row = [shape: number, size: number, ...values: unknown[]];

/** The first line. The details of each symbol follow it, as one JSON object after another. */
type Head = {linked: Linked; shapes: string[][]; rows: Row[]};

/** The bytes of a model. */
export function packModel(linked: Linked): Buffer {
	const shapes = new Map<string, number>();
	const details: Buffer[] = [];
	const rows = linked.model.symbols.map((symbol: Fields): Row => {
		const keys = Object.keys(symbol).filter(key => symbol[key] !== undefined);
		const shape = shapes.get(keys.join()) ?? shapes.size;
		shapes.set(keys.join(), shape);
		const detailed = Object.fromEntries(keys.filter(key => detailKeys.has(key)).map(key => [key, symbol[key]]));
		const bytes = Buffer.from(JSON.stringify(detailed));
		details.push(bytes);
		return [shape, bytes.length, ...keys.filter(key => !detailKeys.has(key)).map(key => symbol[key])];
	});
	const head: Head = {
		linked: {...linked, model: {...linked.model, symbols: []}},
		shapes: [...shapes.keys()].map(keys => keys.split(',')),
		rows,
	};
	return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...details]);
}

/** One symbol's details, parsed when first asked for. */
class Details {
	readonly #bytes: Buffer;
	readonly #start: number;
	readonly #end: number;
	#fields: Fields | undefined;

	constructor(bytes: Buffer, start: number, end: number) {
		this.#bytes = bytes;
		this.#start = start;
		this.#end = end;
	}

	get fields(): Fields {
		this.#fields ??= JSON.parse(this.#bytes.toString('utf8', this.#start, this.#end)) as Fields;
		return this.#fields;
	}
}

const detailsKey = Symbol('details');

/** All symbols share these, which lets the engine give symbols of one shape one class. */
const accessors = new Map(
	[...detailKeys].map((key): [string, PropertyDescriptor] => [
		key,
		{
			enumerable: true,
			get(this: {[detailsKey]: Details}) {
				return this[detailsKey].fields[key];
			},
		},
	]),
);

function symbolFrom(keys: string[], row: Row, details: Details, isLazy: boolean): ApiSymbol {
	const symbol: Fields = isLazy ? Object.defineProperty({}, detailsKey, {value: details}) : {};
	let column = 2;
	for (const key of keys) {
		const accessor = accessors.get(key);
		if (accessor && isLazy) Object.defineProperty(symbol, key, accessor);
		else symbol[key] = accessor ? details.fields[key] : row[column++];
	}
	return symbol as ApiSymbol;
}

/**
 * The model that `packModel` was given.
 * @param isLazy Leaves each symbol's details unparsed behind getters. The model then reads the same but is read-only.
 */
export function unpackModel(bytes: Buffer, isLazy = false): Linked {
	let offset = bytes.indexOf('\n') + 1;
	const {linked, shapes, rows}: Head = JSON.parse(bytes.toString('utf8', 0, offset));
	linked.model.symbols = rows.map(row => {
		const details = new Details(bytes, offset, offset + row[1]);
		offset += row[1];
		return symbolFrom(shapes[row[0]] ?? [], row, details, isLazy);
	});
	return linked;
}
