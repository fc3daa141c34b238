import {createRequire} from 'node:module';
import type Parser from 'tree-sitter';
import {type BaseClass, nodeConstructors} from './node-class.js';
import {allowedMilliseconds, chunkAt, type Grammar, type GrammarParser, includedRange} from './runtime.js';

const load = createRequire(import.meta.url);

/** The binding would keep a weak reference to every node, only so that `===` holds between nodes. */
const noNodeCache = {_cacheNode() {}, _cacheNodes() {}};

/** A parser from tree-sitter's native build. Throws where that is not installed, or was built for another machine. */
export function nativeParser(grammar: Grammar): GrammarParser {
	const Binding: typeof Parser & {SyntaxNode: BaseClass} = load('tree-sitter');
	const {language} =
		grammar === 'javascript' ? load('tree-sitter-javascript') : load('tree-sitter-typescript')[grammar];
	const parser = new Binding();
	parser.setLanguage({language, nodeSubclasses: nodeConstructors(Binding.SyntaxNode)});
	return {
		parse(text, range) {
			parser.setTimeoutMicros(allowedMilliseconds(text) * 1000);
			const options = {includedRanges: range && [includedRange(range)]};
			const tree: Parser.Tree | undefined = parser.parse(offset => chunkAt(text, offset), undefined, options);
			if (!tree) parser.reset();
			return tree && Object.assign(tree, noNodeCache).rootNode;
		},
	};
}
