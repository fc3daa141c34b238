import {readDocs} from '../comments/read-docs.js';
import type {SourceFile} from '../input/text/source-file.js';
import type {Diagnostic} from '../model/symbol.js';
import {UsageError} from '../model/usage-error.js';
import {PluginCommentHooks} from '../plugins/comment-hooks.js';
import type {FileSyntax} from '../syntax/file-syntax.js';
import {readSyntax} from '../syntax/read-syntax.js';
import {emptySyntax} from '../syntax/readers/reader.js';
import {applyCodeHandlers} from './code-handlers.js';
import {buildDrafts} from './drafts/build-drafts.js';
import {resolveTypeImports} from './drafts/type-imports.js';
import type {FileFacts, ReadOptions} from './facts.js';
import {describeParameterProperties, shareConstructorDocs} from './pairs/constructors.js';
import {mergeAliases} from './pairs/merge-aliases.js';
import {classCommentsIn, pairDocs} from './pairs/pair-docs.js';
import {mergeReassignments} from './pairs/reassignments.js';
import {listWrittenPairs} from './written-pairs.js';

/** The facts of a file that has been parsed already. The syntax is left as it is. */
export function factsFromSyntax(file: SourceFile, parsed: FileSyntax, options: ReadOptions): FileFacts {
	const {plugins = [], dialect, tagAliases, keepPairs} = options;
	const diagnostics = [...parsed.diagnostics];
	const hooks = plugins.length > 0 ? new PluginCommentHooks(file.path, plugins, diagnostics) : undefined;
	const comments = hooks?.preprocess(parsed.comments) ?? parsed.comments;
	const docs = readDocs(
		file,
		comments,
		{dialect, tagAliases, hooks, classComments: classCommentsIn(parsed, file.text)},
		diagnostics,
	);
	const syntax = {...parsed, comments, declarations: applyCodeHandlers(file, parsed, plugins, diagnostics)};

	const paired = pairDocs(syntax, docs.byComment, file.text);
	const merged = mergeAliases(mergeReassignments(paired), syntax);
	const pairs = describeParameterProperties(shareConstructorDocs(merged));
	const built = buildDrafts(file.path, pairs, syntax, docs.byComment);
	const {drafts, imports: typeImports} = resolveTypeImports(built.drafts);

	const draftAt = (index: number): number | undefined => built.draftIndexes.get(pairs[index]?.mergedInto ?? index);
	const rescoped = <Item extends {scope?: number}>(items: Item[]): Item[] =>
		items.map(item => (item.scope === undefined ? item : {...item, scope: built.draftIndexes.get(item.scope)}));
	return {
		file: file.path,
		system: syntax.system,
		globalName: syntax.globalName,
		exportsName: syntax.exportsName,
		drafts,
		imports: [...rescoped(syntax.imports), ...docs.imports, ...typeImports],
		synonyms: rescoped(syntax.synonyms),
		exports: rescoped(syntax.exports),
		heritage: rescoped(syntax.heritage),
		typeAliases: docs.typeAliases,
		tagAliases: docs.tagAliases,
		diagnostics: [...diagnostics, ...built.diagnostics],
		...(keepPairs && {comments, pairs: listWrittenPairs(paired, docs, draftAt)}),
	};
}

/** Reads one file. If that fails, its facts are empty and have a diagnostic that says why. */
export function readFacts(file: SourceFile, options: ReadOptions = {}): FileFacts {
	try {
		return factsFromSyntax(file, readSyntax(file), options);
	} catch (error) {
		// Such as a parser that cannot be loaded, which is not this file's fault.
		if (error instanceof UsageError) throw error;
		const message = `could not be read: ${error instanceof Error ? error.message : String(error)}`;
		const diagnostic: Diagnostic = {file: file.path, line: 1, severity: 'error', code: 'unreadable', message};
		return factsFromSyntax(file, {...emptySyntax(), diagnostics: [diagnostic]}, {keepPairs: options.keepPairs});
	}
}
