// tree-sitter's own JavaScript nodes cost as much as the native calls behind them: each type has a class of its own, and
// each node a BigInt id and a cache entry. This class talks to the addon directly, so package.json pins its version.
import type {Node} from './runtime.js';

/** The native addon. Nodes go in and out through the array, as six numbers each; a call returns only their type ids. */
export type Addon = {
	nodeTransferArray: Uint32Array;
	NodeMethods: Record<string, (tree: object, first?: unknown, second?: unknown) => unknown>;
};

/** One parsed text. `typeNames` is by type id, and is shared by all the trees of a grammar. */
export type NativeTree = {addon: Addon; handle: object; typeNames: Map<number, string>};

const numbersPerNode = 6;

/** Where among a node's numbers its start is, in bytes of UTF-16. */
const startPlace = 2;

/** A node of the native build. */
export class NativeNode implements Node {
	readonly startIndex: number;
	readonly #tree: NativeTree;
	readonly #typeId: number;
	readonly #numbers: number[];
	#type: string | undefined;
	#endIndex = -1;

	/** Takes the node that the last native call left at an offset in the transfer array. */
	constructor(tree: NativeTree, typeId: number, at = 0) {
		const all = tree.addon.nodeTransferArray;
		this.#tree = tree;
		this.#typeId = typeId;
		this.#type = tree.typeNames.get(typeId);
		this.#numbers = [all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5]] as number[];
		this.startIndex = (all[at + startPlace] as number) >>> 1;
	}

	get type(): string {
		if (this.#type !== undefined) return this.#type;
		this.#type = this.#ask<string>('type');
		this.#tree.typeNames.set(this.#typeId, this.#type);
		return this.#type;
	}

	get endIndex(): number {
		if (this.#endIndex < 0) this.#endIndex = this.#ask('endIndex');
		return this.#endIndex;
	}

	get isNamed(): boolean {
		return this.#ask('isNamed');
	}

	get isMissing(): boolean {
		return this.#ask('isMissing');
	}

	get isExtra(): boolean {
		return this.#ask('isExtra');
	}

	get hasError(): boolean {
		return this.#ask('hasError');
	}

	get namedChildCount(): number {
		return this.#ask('namedChildCount');
	}

	get parent(): Node | null {
		return this.#one('parent');
	}

	get firstChild(): Node | null {
		return this.#one('firstChild');
	}

	get lastChild(): Node | null {
		return this.#one('lastChild');
	}

	get children(): Node[] {
		return this.#many('children');
	}

	get namedChildren(): Node[] {
		return this.#many('namedChildren');
	}

	child(index: number): Node | null {
		return this.#one('child', index);
	}

	namedChild(index: number): Node | null {
		return this.#one('namedChild', index);
	}

	childForFieldName(name: string): Node | null {
		return this.#one('childForFieldName', name);
	}

	descendantsOfType(types: string | string[]): Node[] {
		return this.#many('descendantsOfType', [types].flat());
	}

	descendantForIndex(index: number): Node | null {
		return this.#one('descendantForIndex', index, index);
	}

	#ask<Answer>(method: string, first?: unknown, second?: unknown): Answer {
		const {addon, handle} = this.#tree;
		addon.nodeTransferArray.set(this.#numbers);
		return addon.NodeMethods[method]?.(handle, first, second) as Answer;
	}

	#one(method: string, first?: unknown, second?: unknown): Node | null {
		const typeId = this.#ask<number | null>(method, first, second);
		return typeof typeId === 'number' ? new NativeNode(this.#tree, typeId) : null;
	}

	#many(method: string, first?: unknown): Node[] {
		return this.#ask<number[]>(method, first).map(
			(typeId, index) => new NativeNode(this.#tree, typeId, index * numbersPerNode),
		);
	}
}
