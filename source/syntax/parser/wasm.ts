import fs from 'node:fs';
import {createRequire} from 'node:module';
import type * as TreeSitter from 'web-tree-sitter';
import {allowedMilliseconds, chunkAt, type Grammar, type GrammarParser, includedRange} from './runtime.js';

// The parts of the WebAssembly API that are used here. TypeScript declares it only together with the DOM.
declare const WebAssembly: {
	Module: new (bytes: Uint8Array) => object;
	Instance: new (module: object, imports: object) => object;
};

const load = createRequire(import.meta.url);

/** `#wasm/` is dist/wasm/, which scripts/wasm.js fills. */
const compile = (name: string): object => new WebAssembly.Module(fs.readFileSync(load.resolve(`#wasm/${name}.wasm`)));

let started: typeof TreeSitter | undefined;

/** Starts web-tree-sitter, in a copy whose `init` the build has made synchronous. */
function start(): typeof TreeSitter {
	const treeSitter: typeof TreeSitter = load('#wasm/web-tree-sitter.cjs');
	const module = compile('web-tree-sitter');
	void treeSitter.Parser.init({
		instantiateWasm(imports: object, receive: (instance: object, module: object) => unknown) {
			return receive(new WebAssembly.Instance(module, imports), module);
		},
	});
	return treeSitter;
}

/** A parser from tree-sitter's WebAssembly build, which runs on any machine. */
export function wasmParser(grammar: Grammar): GrammarParser {
	started ??= start();
	const parser = new started.Parser();
	parser.setLanguage(started.Language.loadSync(compile(`tree-sitter-${grammar}`)));
	const trees: TreeSitter.Tree[] = [];
	return {
		parse(text, range) {
			const deadline = performance.now() + allowedMilliseconds(text);
			const options = {
				includedRanges: range && [includedRange(range)],
				progressCallback: () => performance.now() > deadline,
			};
			const tree = parser.parse(offset => chunkAt(text, offset), null, options);
			if (tree) trees.push(tree);
			else parser.reset();
			return tree?.rootNode;
		},
		freeTrees() {
			for (const tree of trees.splice(0)) tree.delete();
		},
	};
}
