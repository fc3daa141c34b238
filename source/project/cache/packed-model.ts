// A model as bytes. Parsing all of a large one would be half of a warm start, and a page needs only a few symbols whole.
import {constants, deflateRawSync, inflateRawSync} from 'node:zlib';
import {eachInSteps, type Steps} from '../../model/steps.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Linked} from '../loading/link.js';

type Fields = Record<string, unknown>;

/** The fields that make up most of a model's size, and that no tree or name look-up needs. */
const detailKeys: string[] = [
	'description',
	'tags',
	'type',
	'signatures',
	'links',
	'exports',
] satisfies (keyof ApiSymbol)[];

/** The fields whose texts recur, and so are stored once. */
const sharedKeys = new Set<string>(['id', 'parent', 'kind', 'file'] satisfies (keyof ApiSymbol)[]);

const symbolsInBlock = 32;

/** The first line. After it come the details, in compressed blocks. */
type Head = {
	linked: Linked;
	/** Each list of keys that some symbol has. */
	shapes: string[];
	texts: unknown[];
	/** For each symbol, its index in `shapes` and then a value, or an index in `texts`, for each key but the details. */
	values: unknown[];
	blockSizes: number[];
};

function indexIn<Item>(table: Map<Item, number>, item: Item): number {
	const index = table.get(item) ?? table.size;
	table.set(item, index);
	return index;
}

function packDetails(symbols: Fields[]): Buffer {
	const details = symbols.map(symbol => detailKeys.map(key => symbol[key]));
	return deflateRawSync(JSON.stringify(details), {level: constants.Z_BEST_SPEED});
}

/** The bytes of a model. */
export function* packModel(linked: Linked): Steps<Buffer> {
	const symbols: Fields[] = linked.model.symbols;
	const [shapes, texts] = [new Map<string, number>(), new Map<unknown, number>()];
	const values: unknown[] = [];
	yield* eachInSteps(symbols, symbol => {
		const keys = Object.keys(symbol).filter(key => symbol[key] !== undefined);
		values.push(indexIn(shapes, keys.join()));
		for (const key of keys.filter(each => !accessors.has(each))) {
			values.push(sharedKeys.has(key) ? indexIn(texts, symbol[key]) : symbol[key]);
		}
	});
	const blocks: Buffer[] = [];
	for (let start = 0; start < symbols.length; start += symbolsInBlock) {
		blocks.push(packDetails(symbols.slice(start, start + symbolsInBlock)));
		yield;
	}
	const head: Head = {
		linked: {...linked, model: {...linked.model, symbols: []}},
		shapes: [...shapes.keys()],
		texts: [...texts.keys()],
		values,
		blockSizes: blocks.map(block => block.length),
	};
	return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...blocks]);
}

/** Gives the details of the symbol at an index, in the order of `detailKeys`. */
type DetailReader = (index: number) => unknown[];

function detailReader(bytes: Buffer, blockSizes: number[]): DetailReader {
	let end = 0;
	const packed = blockSizes.map(size => {
		end += size;
		return bytes.subarray(end - size, end);
	});
	const parsed: unknown[][][] = [];
	return index => {
		const block = Math.floor(index / symbolsInBlock);
		parsed[block] ??= JSON.parse(inflateRawSync(packed[block] ?? '').toString());
		return parsed[block]?.[index % symbolsInBlock] ?? [];
	};
}

/** Where a lazy symbol's details are. The fields are private, so that the symbol still looks like plain data. */
class LazySymbol {
	readonly #read: DetailReader;
	readonly #index: number;

	constructor(read: DetailReader, index: number) {
		this.#read = read;
		this.#index = index;
	}

	/** All symbols share one getter for each key, which lets the engine give symbols of one shape one class. */
	static accessorFor(column: number): PropertyDescriptor {
		return {
			enumerable: true,
			get(this: LazySymbol) {
				return this.#read(this.#index)[column];
			},
		};
	}
}

const accessors = new Map(detailKeys.map((key, column) => [key, LazySymbol.accessorFor(column)]));

/**
 * The model that `packModel` was given.
 * @param isLazy Leaves each symbol's details unparsed behind getters. The model then reads the same but is read-only.
 */
export function unpackModel(bytes: Buffer, isLazy = false): Linked {
	const headSize = bytes.indexOf('\n') + 1;
	const {linked, shapes, texts, values, blockSizes}: Head = JSON.parse(bytes.toString('utf8', 0, headSize));
	const {symbols} = linked.model;
	const read = detailReader(bytes.subarray(headSize), blockSizes);
	const keyLists = shapes.map(shape => shape.split(','));
	for (let at = 0; at < values.length; ) {
		const symbol = (isLazy ? new LazySymbol(read, symbols.length) : {}) as Fields;
		for (const key of keyLists[values[at++] as number] ?? []) {
			const accessor = accessors.get(key);
			if (!accessor) symbol[key] = sharedKeys.has(key) ? texts[values[at++] as number] : values[at++];
			else if (isLazy) Object.defineProperty(symbol, key, accessor);
			else symbol[key] = read(symbols.length)[detailKeys.indexOf(key)];
		}
		symbols.push(symbol as ApiSymbol);
	}
	return linked;
}
