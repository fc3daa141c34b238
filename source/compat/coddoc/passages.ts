import {undecorate} from '../../comments/decoration.js';
import {splitTags} from '../../comments/split-tags.js';
import {TagReader} from '../../comments/tag-reader.js';
import type {SourceFile} from '../../input/text/source-file.js';
import type {Api} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, Tag} from '../../model/symbol.js';
import {tagName, tagText} from '../../model/traits.js';
import {PluginCommentHooks} from '../../plugins/comment-hooks.js';
import type {Comment, Declaration} from '../../syntax/file-syntax.js';
import {readSyntax} from '../../syntax/read-syntax.js';
import {addedTags} from './tags.js';

/** A tag as it is written. */
export type WrittenTag = {tag: string; body: string; line: number};

/** What makes one of coddoc's symbols: a doc comment, the engine's symbol for it, or both. */
export type Passage = {
	line: number;
	description: string;
	tags: WrittenTag[];
	/** `index` counts all the file's comments. `text` is without decoration. */
	comment?: {index: number; end: number; text: string};
	declaration?: Declaration;
	symbol?: ApiSymbol;
	/** Set on the comment of a constructor or an overload, which a class or function has taken in. */
	isAbsorbed?: boolean;
};

/** A class and its constructor are one symbol in coddoc. */
export const constructorOf = (api: Api, symbol: ApiSymbol): ApiSymbol | undefined =>
	api.childrenOf(symbol).find(child => child.kind === 'constructor');

const saysSomething = (symbol: ApiSymbol): boolean => symbol.description !== '' || symbol.tags.length > 0;

/** coddoc lists what is documented, and keeps `@property` and `@borrows` as fields of their owner. */
function isListed(api: Api, symbol: ApiSymbol): boolean {
	if (symbol.kind === 'module' || symbol.kind === 'constructor') return false;
	if (symbol.kind === 'class') return saysSomething(symbol) || api.childrenOf(symbol).some(saysSomething);
	const isField = (tag: Tag): boolean => tag.line === symbol.line && ['property', 'borrows'].includes(tagName(tag));
	return symbol.tags.length > 0 || (symbol.description !== '' && !api.parentOf(symbol)?.tags.some(isField));
}

/** Finds the comments and the code that the engine made one file's symbols of. */
class PassageFinder {
	readonly #api: Api;
	readonly #byIndex = new Map<number, Passage>();
	readonly #comments: Passage[];
	readonly #declarations: Map<number, Declaration[]>;
	readonly #written: Map<string, {tag: WrittenTag; passage: Passage}[]>;

	constructor(api: Api, file: SourceFile) {
		this.#api = api;
		const {comments, declarations} = readSyntax(file);
		const {canonicalOf} = new TagReader(file.path, {hooks: new PluginCommentHooks(file.path, [addedTags()], [])}, []);
		const leading = new Map(declarations.map(declaration => [declaration.comments.at(-1), declaration]));
		const passageOf = (comment: Comment, index: number): Passage => {
			const text = undecorate(comment);
			const {description, tags} = splitTags(text, {isShort: false, canonicalOf});
			return {
				line: comment.line,
				description: description.trim(),
				tags: tags.map(({tag, body, offset}) => ({tag, body, line: comment.line + offset})),
				comment: {index, end: comment.end, text},
				declaration: leading.get(index),
			};
		};
		for (const [index, comment] of comments.entries()) {
			if (comment.style === 'doc') this.#byIndex.set(index, passageOf(comment, index));
		}
		this.#comments = [...this.#byIndex.values()];
		this.#declarations = groupBy(declarations, declaration => declaration.line);
		const written = this.#comments.flatMap(passage => passage.tags.map(tag => ({tag, passage})));
		this.#written = groupBy(written, ({tag}) => `${tag.line} ${tag.tag}`);
	}

	find(symbols: ApiSymbol[]): Passage[] {
		const uncommented: Passage[] = [];
		for (const symbol of symbols.toSorted((a, b) => a.line - b.line)) {
			const parts = [symbol, constructorOf(this.#api, symbol) ?? []].flat();
			const declarations = parts.flatMap(part => (part.file === symbol.file && this.#declarationOf(part)) || []);
			const claims = parts.flatMap(part => part.tags.map(tag => this.#claim(tag)));
			const [own, ...absorbed] = [
				...claims.flatMap(claim => claim.passage ?? []),
				...declarations.flatMap(declaration => this.#byIndex.get(declaration.comments.at(-1) ?? -1) ?? []),
			].filter(passage => !passage.symbol);
			for (const passage of absorbed) passage.isAbsorbed = passage !== own;
			const found = {symbol, declaration: declarations.at(-1), tags: claims.map(claim => claim.tag), isAbsorbed: false};
			if (own) Object.assign(own, found);
			else uncommented.push({line: symbol.line, description: '', ...found});
		}
		return [...this.#comments, ...uncommented].sort((a, b) => a.line - b.line);
	}

	#declarationOf({name, line, endLine}: ApiSymbol): Declaration | undefined {
		const onLine = endLine === undefined ? [] : (this.#declarations.get(line) ?? []);
		return onLine.find(each => each.name === name) ?? onLine.find(each => each.comments.length > 0);
	}

	/** A tag from a plain comment or from another file has no passage here, and is written out again. */
	#claim(tag: Tag): {tag: WrittenTag; passage?: Passage} {
		const written = tag.file === undefined ? this.#written.get(`${tag.line} ${tag.tag}`)?.shift() : undefined;
		return (
			written ?? {tag: {tag: tag.tag, body: ` ${tag.type ? `{${tag.type.text}} ` : ''}${tagText(tag)}`, line: tag.line}}
		);
	}
}

/** A file's passages in order, given the engine's symbols in that file. */
export function passagesIn(api: Api, file: SourceFile, symbols: ApiSymbol[]): Passage[] {
	return new PassageFinder(api, file).find(symbols.filter(symbol => isListed(api, symbol)));
}
