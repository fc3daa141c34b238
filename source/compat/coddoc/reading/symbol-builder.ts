import type {Project} from '../../../project/project.js';
import {guarded, placeOf} from '../../guarded.js';
import {applyCode, declaredCode, handledCode, sourceOf} from '../code.js';
import {Context} from '../context.js';
import {type CodeObject, DocSymbol, fullNameOf} from '../symbol.js';
import {applyBuiltInTag} from '../tag-table.js';
import {applyTag} from '../tags.js';
import type {CommentEntry} from './entries.js';
import {copyModelFields, copyReturnType} from './model-fields.js';

/** The text of each document that a tag includes, by the place of that tag. */
export function includedTextsOf({api}: Project): Map<string, string> {
	const texts = new Map<string, string>();
	for (const symbol of api.symbols) {
		for (const {file = symbol.file, line, content} of symbol.tags) {
			if (content !== undefined) texts.set(placeOf(file, line), content);
		}
	}
	return texts;
}

/** Makes coddoc's symbols from the entries of one file. */
export class SymbolBuilder {
	readonly #project: Project;
	readonly #text: string;
	readonly #includedTexts: Map<string, string>;

	constructor(project: Project, text: string, includedTexts: Map<string, string>) {
		this.#project = project;
		this.#text = text;
		this.#includedTexts = includedTexts;
	}

	/** The symbol as the user's handlers leave it. */
	withHandlers(entry: CommentEntry, context: Context): DocSymbol {
		const symbol = new DocSymbol({file: entry.file});
		const {comment, declaration} = entry.pairs[0] ?? {};
		const code = comment?.style === 'doc' ? this.#text.slice(comment.end).trimStart() : '';
		const handle = () => handledCode(code, symbol, context, declaration !== undefined);
		const handled = code ? guarded('a code handler', placeOf(entry.file, entry.line), handle) : undefined;
		return this.#fill(symbol, entry, context, applyTag, handled);
	}

	/** The symbol as it would be with no handlers. */
	withoutHandlers(entry: CommentEntry): DocSymbol {
		return this.#fill(new DocSymbol({file: entry.file}), entry, new Context(), applyBuiltInTag);
	}

	/** Where a code handler has read the code, the engine's symbol is set aside and only the tags add to its result. */
	#fill(
		symbol: DocSymbol,
		entry: CommentEntry,
		context: Context,
		apply: typeof applyTag,
		handled?: CodeObject,
	): DocSymbol {
		const modelSymbol = handled ? undefined : entry.symbol;
		symbol.description ||= entry.pairs[0]?.description ?? '';
		if (handled) applyCode(symbol, handled);
		else this.#readCode(symbol, entry);
		symbol.fullName = fullNameOf(symbol);

		for (const {file, tags} of entry.pairs) {
			for (const {tag, body, line} of tags) {
				const place = placeOf(file, line);
				const use = {
					body,
					content: this.#includedTexts.get(place),
					symbol,
					context,
					hasModelFields: Boolean(modelSymbol),
				};
				guarded(`the handler of @${tag}`, place, () => apply(tag, use));
			}
		}
		if (modelSymbol) copyReturnType(symbol, modelSymbol);
		if (symbol.ignoreCode) symbol.code = null;
		symbol.fullName = fullNameOf(symbol);
		return symbol;
	}

	#readCode(symbol: DocSymbol, {file, symbol: modelSymbol, pairs}: CommentEntry): void {
		const declarations = pairs.flatMap(pair => (pair.file === file && pair.declaration) || []);
		declarations.sort((a, b) => a.start - b.start);
		// Of an interface and a variable that are one symbol, only the variable has code to show.
		const own =
			declarations.find(({kind}) => kind === 'constructor') ??
			declarations.find(({kind}) => kind !== 'interface') ??
			declarations[0];
		if (modelSymbol) {
			const code = {source: own ? sourceOf(own, this.#text) : null, type: own?.type};
			copyModelFields(symbol, this.#project.api, modelSymbol, code);
		} else {
			applyCode(symbol, own ? declaredCode(own, this.#text, new Context()) : {});
		}
	}
}
