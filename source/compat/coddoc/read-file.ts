import type {SourceFile} from '../../input/text/source-file.js';
import type {Api} from '../../model/api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {guarded, placeOf} from '../guarded.js';
import {applyCode, declaredCode, handledCode, sourceOf} from './code.js';
import {Context} from './context.js';
import {addImpliedClass, addRead, isImplied} from './implied-classes.js';
import {originOf} from './origin.js';
import {type Passage, passagesIn} from './passages.js';
import {settle, settleReturns} from './settle.js';
import {type CodeObject, DocSymbol, fullNameOf} from './symbol.js';
import {applyBuiltInTag} from './tag-table.js';
import {applyTag} from './tags.js';
import type {Tree} from './tree.js';

/** Hears of each comment and symbol. */
export type Listener = {emit(event: string, value: unknown): unknown};

/** Where a file's symbols go, and who hears of them. */
export type Destination = {tree: Tree; context: Context; emitter?: Listener};

const speaksOfProject = (symbol: DocSymbol): boolean =>
	Boolean(symbol.header ?? symbol.footer ?? symbol.projectName ?? symbol.github ?? symbol.includedDocs[0]);

/** Turns the engine's symbols of one file into coddoc's, with the handlers that were added. */
class FileReader {
	readonly #api: Api;
	readonly #file: SourceFile;
	readonly #symbols: ApiSymbol[];
	readonly #documents = new Map<number, string>();

	constructor(api: Api, file: SourceFile, symbols: ApiSymbol[]) {
		this.#api = api;
		this.#file = file;
		this.#symbols = symbols;
		for (const {line, content} of symbols.flatMap(symbol => symbol.tags)) {
			if (content !== undefined) this.#documents.set(line, content);
		}
	}

	read({tree, context, emitter}: Destination): DocSymbol[] {
		const origin = originOf(tree);
		origin.sources.set(this.#file.path, this.#file.text);
		const symbols: DocSymbol[] = [];
		for (const passage of passagesIn(this.#api, this.#file, this.#symbols)) {
			const {comment} = passage;
			if (comment) emitter?.emit('comment', comment.text);
			if (passage.isAbsorbed) continue;
			if (isImplied(passage)) {
				addImpliedClass(tree, this.#plain(passage));
				continue;
			}
			const symbol = this.#handled(passage, context);
			emitter?.emit('symbol', symbol);
			symbol.fullName = fullNameOf(symbol);
			symbols.push(symbol);

			const plain = (): DocSymbol => this.#plain(passage);
			if (comment) origin.readings.push({file: this.#file.path, comment: comment.index, symbol, plain});
			// A comment that the engine made no symbol of is on a local, unless a handler has given it a name.
			const isSymbol = passage.symbol ?? (speaksOfProject(symbol) || symbol.fullName !== plain().fullName);
			if (isSymbol && !symbol.ignore && (passage.symbol ?? !symbol.lends)) addRead(tree, symbol);
		}
		return symbols;
	}

	#handled(passage: Passage, context: Context): DocSymbol {
		const {path, text} = this.#file;
		const symbol = new DocSymbol({file: path});
		const code = passage.comment && text.slice(passage.comment.end).trimStart();
		const isKnown = passage.declaration !== undefined;
		const reading = code
			? guarded('a code handler', placeOf(path, passage.line), () => handledCode(code, symbol, context, isKnown))
			: undefined;
		return this.#complete(symbol, passage, context, applyTag, reading);
	}

	/** The symbol as it would be with no handlers. */
	#plain(passage: Passage): DocSymbol {
		return this.#complete(new DocSymbol({file: this.#file.path}), passage, new Context(), applyBuiltInTag);
	}

	#complete(symbol: DocSymbol, passage: Passage, context: Context, apply: typeof applyTag, reading?: CodeObject) {
		const {path, text} = this.#file;
		const {declaration} = passage;
		const settled = reading ? undefined : passage.symbol;
		symbol.description ||= passage.description;
		const code = {source: declaration ? sourceOf(declaration, text) : null, type: declaration?.type};
		if (settled) settle(symbol, this.#api, settled, code);
		else applyCode(symbol, reading ?? (declaration ? declaredCode(declaration, text, new Context()) : {}));
		symbol.fullName = fullNameOf(symbol);

		for (const {tag, body, line} of passage.tags) {
			const use = {body, content: this.#documents.get(line), symbol, context, isUnsettled: !settled};
			guarded(`the handler of @${tag}`, placeOf(path, line), () => apply(tag, use));
		}
		if (settled) settleReturns(symbol, settled);
		if (symbol.ignoreCode) symbol.code = null;
		symbol.fullName = fullNameOf(symbol);
		return symbol;
	}
}

/** Adds one file to a tree, given the engine's symbols in it, and returns a symbol for each of its doc comments. */
export function readFile(api: Api, file: SourceFile, symbols: ApiSymbol[], destination: Destination): DocSymbol[] {
	return new FileReader(api, file, symbols).read(destination);
}
