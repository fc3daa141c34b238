import {createRequire} from 'node:module';
import path from 'node:path';
import type Parser from 'tree-sitter';
import {type Addon, NativeNode} from './native-node.js';
import {allowedMilliseconds, chunkAt, type Grammar, type GrammarParser, includedRange} from './runtime.js';

const load = createRequire(import.meta.url);

/** More types of node than any of the grammars has. */
const maxNodeTypes = 1024;

/** The addon behind the `tree-sitter` package, found as that package finds it. */
function loadAddon(): Addon {
	const main = load.resolve('tree-sitter');
	return createRequire(main)('node-gyp-build')(path.dirname(main));
}

/** Asking for `rootNode` leaves the root in the transfer array. Caching it would make the addon return that object. */
function rootOf(addon: Addon, handle: Parser.Tree, typeNames: Map<number, string>): NativeNode {
	const {typeId} = Object.assign(handle, {_cacheNode() {}}).rootNode;
	return new NativeNode({addon, handle, typeNames}, typeId);
}

/** A parser from tree-sitter's native build. Throws where that is not installed, or was built for another machine. */
export function nativeParser(grammar: Grammar): GrammarParser {
	const Binding: typeof Parser & {SyntaxNode: unknown} = load('tree-sitter');
	const {language} =
		grammar === 'javascript' ? load('tree-sitter-javascript') : load('tree-sitter-typescript')[grammar];
	const parser = new Binding();
	// Without `nodeSubclasses`, the package would generate a class for each type of node.
	parser.setLanguage({language, nodeSubclasses: new Array(maxNodeTypes).fill(Binding.SyntaxNode)});
	const [addon, typeNames] = [loadAddon(), new Map<number, string>()];
	return {
		parse(text, range) {
			parser.setTimeoutMicros(allowedMilliseconds(text) * 1000);
			const options = {includedRanges: range && [includedRange(range)]};
			const tree: Parser.Tree | undefined = parser.parse(offset => chunkAt(text, offset), undefined, options);
			if (!tree) parser.reset();
			return tree && rootOf(addon, tree, typeNames);
		},
	};
}
