import type {SourceFile} from '../input/text/source-file.js';
import type {Diagnostic} from '../model/symbol.js';
import type {Comment, Import} from '../syntax/file-syntax.js';
import {aliasesIn} from './alias-tags.js';
import {type Dialect, declaresClassAndMethods, showsJsDoc, showsShortForm} from './dialect.js';
import type {Doc} from './doc.js';
import {importsIn, readJsDoc} from './jsdoc-form.js';
import {joinLineComments, readsAsShortForm, ShortFormReader} from './short-form.js';
import {type ParsedComment, type TagOptions, TagReader} from './tag-reader.js';

/** What a file's comments say, before the code is consulted. */
export type FileDocs = {
	/** By the index of their comment, in source order. */
	byComment: Map<number, Doc[]>;
	/** Each comment that was read, taken apart, by its index. A run of `//` lines has the index of its last. */
	parsed: Map<number, ParsedComment>;
	/** From `@import` tags. */
	imports: Import[];
	/** The `@alias class` pairs that this file declares. */
	typeAliases: [alias: string, type: string][];
	/** The `@alias annotation` pairs that this file declares. */
	tagAliases: [alias: string, tag: string][];
};

/** What reading a file's comments depends on. `classComments` are the indexes of those that stand right before a class. */
export type DocOptions = TagOptions & {dialect?: Dialect; classComments?: Set<number>};

/** Reads every comment of a file in the form that it is written in. */
export function readDocs(
	file: SourceFile,
	comments: Comment[],
	options: DocOptions,
	diagnostics: Diagnostic[],
): FileDocs {
	const docs: FileDocs = {
		byComment: new Map(),
		parsed: new Map(),
		imports: [],
		tagAliases: aliasesIn(comments, 'annotation'),
		typeAliases: aliasesIn(comments, 'class'),
	};
	const reader = new TagReader(
		file.path,
		{...options, tagAliases: [...(options.tagAliases ?? []), ...docs.tagAliases]},
		diagnostics,
	);
	const {dialect = 'auto'} = options;
	const isShortFile =
		dialect === 'short' || (dialect === 'auto' && comments.some(comment => showsShortForm(comment, reader)));
	const isMixed = isShortFile && comments.some(showsJsDoc);
	const isShortBlock = (parsed: ParsedComment): boolean =>
		dialect === 'short' || (readsAsShortForm(parsed) && (!isMixed || declaresClassAndMethods(parsed.tags)));
	const shortForm = new ShortFormReader(reader);

	function parse(comment: Comment): {parsed: ParsedComment; isShort: boolean} | undefined {
		if (isShortFile && (comment.style !== 'doc' || comment.text.includes('@'))) {
			const parsed = reader.parse(comment, true);
			if (comment.style !== 'doc' || isShortBlock(parsed)) return {parsed, isShort: true};
		}
		return comment.style === 'doc' ? {parsed: reader.parse(comment, false), isShort: false} : undefined;
	}

	for (const [index, comment] of isShortFile ? joinLineComments(comments, file.text) : comments.entries()) {
		const {parsed, isShort} = parse(comment) ?? {};
		if (!parsed) continue;
		docs.parsed.set(index, parsed);
		if (!isShort) docs.imports.push(...importsIn(parsed.tags));
		const found = isShort
			? shortForm.read(parsed)
			: readJsDoc(comment, parsed, reader, options.classComments?.has(index) ?? false);
		for (const doc of found) doc.comment = index;
		if (found.length > 0) docs.byComment.set(index, found);
	}
	return docs;
}
