import type {FileFacts, WrittenPair} from '../../../declarations/facts.js';
import type {Api} from '../../../model/api.js';
import {groupBy} from '../../../model/grouping.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {tagsOf} from '../../../model/traits.js';
import type {Comment} from '../../../syntax/file-syntax.js';
import type {PairedProject} from '../../paired-project.js';

/** One of the engine's pairs, with its file, its comment, and the symbol that coddoc counts it under. */
export type PlacedPair = Omit<WrittenPair, 'comment'> & {file: string; comment?: Comment; symbol?: ApiSymbol};

/**
 * What makes one of coddoc's symbols. It is either one of the engine's symbols, with all its pairs, such as those of a
 * class and its constructor; or a doc comment that the engine made no symbol of, such as one on a local.
 */
export type CommentEntry = {
	file: string;
	line: number;
	symbol?: ApiSymbol;
	/** The first is the one whose place it takes in the order. A class that only its members imply has none. */
	pairs: PlacedPair[];
};

/** A class and its constructor are one symbol in coddoc. */
export const constructorOf = (api: Api, symbol: ApiSymbol): ApiSymbol | undefined =>
	api.childrenOf(symbol).find(child => child.kind === 'constructor');

const isDocumented = (symbol: ApiSymbol): boolean => symbol.description !== '' || symbol.tags.length > 0;

/** coddoc lists what is documented, and keeps `@property` and `@borrows` as fields of their owner. */
function isListed(api: Api, symbol: ApiSymbol, pairs: PlacedPair[]): boolean {
	if (symbol.kind === 'module' || symbol.kind === 'constructor') return false;
	if (symbol.kind === 'class') return isDocumented(symbol) || api.childrenOf(symbol).some(isDocumented);
	const parent = api.parentOf(symbol);
	const isField = parent && tagsOf(parent, 'property').some(tag => tag.name === symbol.name);
	return isDocumented(symbol) && pairs.some(pair => pair.comment ?? !isField);
}

function pairsIn(
	{project: {api}, symbolOf}: PairedProject,
	{file, pairs = [], comments = []}: FileFacts,
): PlacedPair[] {
	const placed = pairs.map(pair => {
		const symbol = symbolOf(file, pair.draft);
		const owner = symbol?.kind === 'constructor' ? api.parentOf(symbol) : symbol;
		return {...pair, file, comment: comments[pair.comment ?? -1], symbol: owner};
	});
	const startOf = ({comment, declaration}: PlacedPair): number => (comment ?? declaration)?.start ?? 0;
	return placed.sort((a, b) => startOf(a) - startOf(b));
}

/** A symbol stands where its own file first has a comment for it. */
function entryOf(symbol: ApiSymbol, pairs: PlacedPair[]): CommentEntry {
	const own = pairs.find(pair => pair.file === symbol.file && pair.comment);
	const ordered = own ? [own, ...pairs.filter(pair => pair !== own)] : pairs;
	return {file: symbol.file, line: own?.comment?.line ?? symbol.line, symbol, pairs: ordered};
}

/** A project's entries by file, each file's in order. */
export function entriesByFile(paired: PairedProject): Map<string, CommentEntry[]> {
	const {api} = paired.project;
	const pairs = paired.facts.flatMap(facts => pairsIn(paired, facts));
	const bySymbol = groupBy(pairs, pair => pair.symbol);
	const listed = api.symbols.flatMap(symbol => {
		const own = bySymbol.get(symbol) ?? [];
		return isListed(api, symbol, own) ? entryOf(symbol, own) : [];
	});
	const taken = new Set(listed.flatMap(entry => entry.pairs.map(pair => pair.comment)));
	const others = pairs.flatMap(pair => {
		if (pair.comment?.style !== 'doc' || taken.has(pair.comment)) return [];
		taken.add(pair.comment);
		return {file: pair.file, line: pair.comment.line, pairs: [pair]};
	});
	const entries: CommentEntry[] = [...listed, ...others];
	return groupBy(
		entries.sort((a, b) => a.line - b.line),
		entry => entry.file,
	);
}
