// The binding gives each type of node a class of its own, and asks native code for every property. That makes each
// `node.type` a slow look-up and then a slow call. This relies on its insides, so package.json pins its version.
import type Parser from 'tree-sitter';

type Node = Parser.SyntaxNode;

/** The binding's base class. It copies native code's record of a node into the slots 0 to 5. */
export type BaseClass = new (tree: Parser.Tree) => object;

/** The slot that holds where the node starts, in bytes of UTF-16. */
const startSlot = 2;

/** More than any of the grammars has. */
const mostTypes = 1024;

/** What the binding takes as a grammar's `nodeSubclasses`: a constructor for each type's number. All make one class. */
export function nodeConstructors(Base: BaseClass): unknown[] {
	const askNative = <Key extends keyof Node>(key: Key, node: object): Node[Key] =>
		Reflect.get(Base.prototype, key, node);
	const typeNames: (string | undefined)[] = Array.from({length: mostTypes});

	class QuickNode extends Base {
		declare readonly [startSlot]: number;
		readonly #typeId: number;
		#endIndex = -1;

		constructor(tree: Parser.Tree, typeId: number) {
			super(tree);
			this.#typeId = typeId;
		}

		get type(): string {
			const name = typeNames[this.#typeId] ?? askNative('type', this);
			typeNames[this.#typeId] = name;
			return name;
		}

		get startIndex(): number {
			return this[startSlot] >>> 1;
		}

		get endIndex(): number {
			if (this.#endIndex < 0) this.#endIndex = askNative('endIndex', this);
			return this.#endIndex;
		}
	}

	return typeNames.map((_, typeId) => {
		// The binding calls it with `new`, so it cannot be an arrow function.
		function construct(tree: Parser.Tree): QuickNode {
			return new QuickNode(tree, typeId);
		}
		return construct;
	});
}
