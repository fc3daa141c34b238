import type {SymbolKind} from '../../model/symbol.js';
import {childrenOf, type Node} from '../parser/grammar.js';
import {readMembers} from './classes.js';
import type {Reader, ReaderScope} from './reader.js';
import {headAfter, type Prefix, readStatements} from './statements.js';

const kindsByKeyword = new Map<string, SymbolKind>([
	['class', 'class'],
	['interface', 'interface'],
	['enum', 'enum'],
	['function', 'function'],
]);
const leadingKeywords = new Set(['export', 'default', 'declare', 'abstract', 'async']);
const isStatement = (node: Node): boolean => node.type.endsWith('_statement') || node.type.endsWith('_declaration');

function prefixBefore(reader: Reader, pieces: Node[], index: number): Prefix {
	let first = index;
	while (leadingKeywords.has(pieces[first - 1]?.type ?? '')) first--;
	const keywords = pieces.slice(first, index).map(piece => piece.type);
	const start = (pieces[first] as Node).startIndex;
	const exported = keywords.includes('default') ? 'default' : keywords.includes('export') ? 'named' : undefined;
	if (exported) reader.found.system = 'esm';
	return {start, comments: reader.comments.docsBefore(start), exported};
}

/**
 * Salvages what the parser could not put together, such as a class that is cut off before its closing brace: its
 * keyword, name and finished members are then siblings in the syntax tree.
 */
export function readBrokenCode(reader: Reader, scope: ReaderScope, error: Node): void {
	const pieces = childrenOf(error);
	let openType: number | undefined;
	let inner = scope;
	for (const [index, piece] of pieces.entries()) {
		const kind = piece.isNamed ? undefined : kindsByKeyword.get(piece.type);
		const name = pieces[index + 1];
		if (kind && name?.type.endsWith('identifier')) {
			const head = headAfter(scope, prefixBefore(reader, pieces, index), reader.text(name), error.endIndex);
			const declared = reader.declare(scope, head, {
				kind,
				signature: kind === 'function' ? {params: [], usesArguments: true} : undefined,
			});
			openType = kind === 'function' ? undefined : declared;
			inner = {...scope, level: 'local', self: {owner: declared, instance: true}};
		} else if (isStatement(piece)) {
			readStatements(reader, inner, [piece]);
		} else if (openType !== undefined) {
			readMembers(reader, scope, openType, [piece]);
		}
	}
}
