import {readDocs} from '../comments/read-docs.js';
import {settleTypeImports} from '../comments/types/type-imports.js';
import type {SourceFile} from '../input/text/source-file.js';
import {readSyntax} from '../syntax/read-syntax.js';
import {applyCodeHandlers} from './code-handlers.js';
import {describeParameterProperties, shareConstructorDocs} from './constructors.js';
import {draftEntries} from './drafting.js';
import type {FileFacts, ReadOptions} from './facts.js';
import {adoptAliases} from './merge-aliases.js';
import {pairDocs} from './pairing.js';
import {absorbReassignments} from './redeclarations.js';

function factsOf(file: SourceFile, options: ReadOptions): FileFacts {
	const syntax = readSyntax(file);
	const docs = readDocs(file, syntax.comments, options, syntax.diagnostics);
	applyCodeHandlers(file, syntax, options.plugins ?? []);
	const entries = pairDocs(syntax, docs.byComment, file.text);
	absorbReassignments(entries);
	adoptAliases(entries, syntax);
	shareConstructorDocs(entries);
	describeParameterProperties(entries);
	const {drafts, indexOf} = draftEntries(file.path, entries, syntax, docs.byComment);
	const rescoped = <Item extends {scope?: number}>(items: Item[]): Item[] =>
		items.map(item => (item.scope === undefined ? item : {...item, scope: indexOf.get(item.scope)}));
	return {
		file: file.path,
		system: syntax.system,
		globalName: syntax.globalName,
		exportsName: syntax.exportsName,
		drafts,
		imports: [...rescoped(syntax.imports), ...docs.imports, ...settleTypeImports(drafts)],
		synonyms: rescoped(syntax.synonyms),
		exports: rescoped(syntax.exports),
		heritage: rescoped(syntax.heritage),
		typeAliases: docs.typeAliases,
		tagAliases: docs.tagAliases,
		diagnostics: syntax.diagnostics,
	};
}

/** Reads one file. Whatever goes wrong costs that file alone, and is among its diagnostics. */
export function readFacts(file: SourceFile, options: ReadOptions = {}): FileFacts {
	try {
		return factsOf(file, options);
	} catch (error) {
		const message = `could not be read: ${error instanceof Error ? error.message : String(error)}`;
		const empty = factsOf({path: file.path, text: ''}, {});
		return {...empty, diagnostics: [{file: file.path, line: 1, severity: 'error', code: 'unreadable', message}]};
	}
}
