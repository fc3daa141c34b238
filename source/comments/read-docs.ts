import type {FileFacts, ReadOptions} from '../declarations/facts.js';
import type {SourceFile} from '../input/text/source-file.js';
import type {Diagnostic} from '../model/symbol.js';
import {callPlugin, type Plugin} from '../plugins/plugin.js';
import type {Comment, Import} from '../syntax/file-syntax.js';
import {aliasesIn} from './alias-tags.js';
import {declaresClassAndMethods, showsJsDoc, showsShortForm} from './dialect.js';
import type {Doc} from './doc.js';
import {importsIn, readJsDoc} from './jsdoc-form.js';
import {joinLineComments, readsAsShortForm, ShortFormReader} from './short-form.js';
import {type ParsedComment, TagReader} from './tag-reader.js';

/** What a file's comments say, before the code is consulted. */
export type FileDocs = Pick<FileFacts, 'tagAliases' | 'typeAliases'> & {
	/** By the index of their comment, in source order. */
	byComment: Map<number, Doc[]>;
	imports: Import[];
};

function preprocess(file: string, comments: Comment[], plugins: Plugin[], diagnostics: Diagnostic[]): void {
	for (const plugin of plugins.filter(each => each.preprocess)) {
		// Reading a comment's text marks it as the one being handled, should the plugin throw.
		const context = {file, line: 1};
		const texts = comments.map(comment => comment.text);
		const views = comments.map(({style, line}, index) => ({
			style,
			line,
			get text(): string {
				context.line = line;
				return texts[index] as string;
			},
			set text(text: string) {
				texts[index] = String(text);
			},
		}));
		callPlugin(plugin, context, diagnostics, () => {
			plugin.preprocess?.(views, context);
			for (const [index, comment] of comments.entries()) comment.text = texts[index] as string;
		});
	}
}

/** Reads every comment of a file in the form that it is written in. */
export function readDocs(
	file: SourceFile,
	comments: Comment[],
	options: ReadOptions,
	diagnostics: Diagnostic[],
): FileDocs {
	preprocess(file.path, comments, options.plugins ?? [], diagnostics);
	const docs: FileDocs = {
		byComment: new Map(),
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

	function docsIn(comment: Comment): Doc[] {
		if (isShortFile && (comment.style !== 'doc' || comment.text.includes('@'))) {
			const parsed = reader.parse(comment, true);
			if (comment.style !== 'doc' || isShortBlock(parsed)) return shortForm.read(parsed);
		}
		if (comment.style !== 'doc') return [];
		const parsed = reader.parse(comment, false);
		docs.imports.push(...importsIn(parsed.tags));
		return readJsDoc(comment, parsed, reader);
	}

	for (const [index, comment] of isShortFile ? joinLineComments(comments, file.text) : comments.entries()) {
		const found = docsIn(comment);
		if (found.length > 0) docs.byComment.set(index, found);
	}
	return docs;
}
