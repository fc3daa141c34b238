// A model as bytes. Parsing all of a large one would be half of a warm start, and a page needs only a few symbols whole.
import {constants, deflateRawSync, inflateRawSync} from 'node:zlib';
import {once} from '../../model/once.js';
import {eachInSteps, type Steps} from '../../model/steps.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Linked} from '../loading/link.js';

type Fields = Record<string, unknown>;

/** Fields that are packed together, in compressed blocks of so many symbols. */
type DetailGroup = {keys: (keyof ApiSymbol)[]; symbolsInBlock: number};

/**
 * The fields that make up most of a model's size, and that no tree or name look-up needs. Exports are apart, because an
 * import line reads those of every module and nothing else of them.
 */
const detailGroups: DetailGroup[] = [
	{keys: ['description', 'tags', 'type', 'signatures', 'links'], symbolsInBlock: 32},
	{keys: ['exports'], symbolsInBlock: 2048},
];

/** The fields whose texts recur, and so are stored once. */
const sharedKeys = new Set<string>(['id', 'parent', 'kind', 'file'] satisfies (keyof ApiSymbol)[]);

/** The first line. After it come the details, in compressed blocks. */
type Head = {
	linked: Linked;
	/** Each list of keys that some symbol has. */
	shapes: string[];
	texts: unknown[];
	/** For each symbol, its index in `shapes` and then a value, or an index in `texts`, for each key but the details. */
	values: unknown[];
	/** For each group of details, the size of each block. */
	blockSizes: number[][];
};

function indexIn<Item>(table: Map<Item, number>, item: Item): number {
	const index = table.get(item) ?? table.size;
	table.set(item, index);
	return index;
}

function* packDetails(symbols: Fields[], {keys, symbolsInBlock}: DetailGroup): Steps<Buffer[]> {
	const blocks: Buffer[] = [];
	for (let start = 0; start < symbols.length; start += symbolsInBlock) {
		const details = symbols.slice(start, start + symbolsInBlock).map(symbol => keys.map(key => symbol[key]));
		blocks.push(deflateRawSync(JSON.stringify(details), {level: constants.Z_BEST_SPEED}));
		yield;
	}
	return blocks;
}

/** The bytes of a model. */
export function* packModel(linked: Linked): Steps<Buffer> {
	const symbols: Fields[] = linked.model.symbols;
	const [shapes, texts] = [new Map<string, number>(), new Map<unknown, number>()];
	const values: unknown[] = [];
	yield* eachInSteps(symbols, symbol => {
		const keys = Object.keys(symbol).filter(key => symbol[key] !== undefined);
		values.push(indexIn(shapes, keys.join()));
		for (const key of keys.filter(each => !columns.has(each))) {
			values.push(sharedKeys.has(key) ? indexIn(texts, symbol[key]) : symbol[key]);
		}
	});
	const groups: Buffer[][] = [];
	for (const group of detailGroups) groups.push(yield* packDetails(symbols, group));
	const head: Head = {
		linked: {...linked, model: {...linked.model, symbols: []}},
		shapes: [...shapes.keys()],
		texts: [...texts.keys()],
		values,
		blockSizes: groups.map(blocks => blocks.map(block => block.length)),
	};
	return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), ...groups.flat()]);
}

/** Where a field is among the details. */
type Column = {group: number; position: number; symbolsInBlock: number};

const columns = new Map<string, Column>(
	detailGroups.flatMap(({keys, symbolsInBlock}, group) =>
		keys.map((key, position) => [key, {group, position, symbolsInBlock}] as const),
	),
);

/** Gives one detail of the symbol at an index. */
type DetailReader = (index: number, column: Column) => unknown;

function detailReader(bytes: Buffer, blockSizes: number[][]): DetailReader {
	let end = 0;
	const take = (size: number): (() => unknown[][]) => {
		const start = end;
		end += size;
		return once(() => JSON.parse(inflateRawSync(bytes.subarray(start, start + size)).toString()));
	};
	const groups = blockSizes.map(sizes => sizes.map(take));
	return (index, {group, position, symbolsInBlock}) =>
		groups[group]?.[Math.floor(index / symbolsInBlock)]?.()[index % symbolsInBlock]?.[position];
}

/** Where a lazy symbol's details are. The fields are private, so that the symbol still looks like plain data. */
class LazySymbol {
	readonly #read: DetailReader;
	readonly #index: number;

	constructor(read: DetailReader, index: number) {
		this.#read = read;
		this.#index = index;
	}

	/** All symbols share one getter for each key, which lets V8 give symbols of one shape the same hidden class. */
	static accessorFor(column: Column): PropertyDescriptor {
		return {
			enumerable: true,
			get(this: LazySymbol) {
				return this.#read(this.#index, column);
			},
		};
	}
}

const accessors = new Map([...columns].map(([key, column]) => [key, LazySymbol.accessorFor(column)]));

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
			else symbol[key] = read(symbols.length, columns.get(key) as Column);
		}
		symbols.push(symbol as ApiSymbol);
	}
	return linked;
}
