import path from 'node:path';
import type {FileFacts, ReadOptions} from '../declarations/facts.js';
import {readFacts} from '../declarations/read-facts.js';
import {relativePath} from '../input/files/file-names.js';
import {ConfigFiles} from '../input/imports/config-files.js';
import {importResolverFor} from '../input/imports/import-resolver.js';
import type {Input} from '../input/input.js';
import {normalize} from '../input/text/decode.js';
import {atOnce} from '../model/steps.js';
import {createProject} from './loading/create-project.js';
import {includeDocs} from './loading/included-docs.js';
import {link} from './loading/link.js';
import {tagAliasesIn} from './loading/tag-aliases.js';
import type {LoadOptions, Project} from './project.js';

/** Which of the load options apply where there is no disk. */
export type SourceOptions = Pick<LoadOptions, 'cwd' | 'dialect' | 'plugins'>;

const isCode = (file: string): boolean => !/\.(?:json|md|markdown|html?|txt)$/i.test(file);

/** Binds facts that have been read already. `texts` are their files, and any that `projectFromSources` takes beside them. */
export function projectFromFacts(texts: Map<string, string>, facts: FileFacts[], options: SourceOptions = {}): Project {
	const {cwd = '.', plugins} = options;
	const root = path.resolve(cwd);
	const files = facts.map(each => each.file).sort();
	const configs = new ConfigFiles(file => {
		const text = texts.get(relativePath(root, file));
		return text === undefined ? undefined : {text};
	});

	function readSource(file: string): string {
		const text = texts.get(file);
		if (text === undefined) throw new Error(`${file} is not among the sources`);
		return text;
	}

	const manifest = configs.manifestIn(root);
	const input: Input = {root, files, configs, manifest, folders: [], skipped: [], diagnostics: []};
	const resolveImport = importResolverFor(root, files, configs);
	const linked = atOnce(link(input, facts, {resolveImport, plugins, diagnostics: configs.diagnostics(root)}));
	includeDocs(linked, readSource);
	return {...createProject(input, files, linked), readSource};
}

/**
 * Makes a project from texts by path, without touching the disk. A `package.json` or `tsconfig.json` among them guides
 * imports, and a Markdown, HTML or text file is there for `@includeDoc`.
 */
export function projectFromSources(
	sources: Record<string, string>,
	options: SourceOptions & Pick<ReadOptions, 'keepPairs'> = {},
): Project {
	const {dialect, plugins, keepPairs} = options;
	const texts = new Map(Object.entries(sources).map(([file, text]) => [file, normalize(text)]));
	const files = [...texts.keys()].filter(isCode).sort();
	const readAll = (tagAliases?: FileFacts['tagAliases']): FileFacts[] =>
		files.map(file => readFacts({path: file, text: texts.get(file) ?? ''}, {dialect, plugins, keepPairs, tagAliases}));
	const facts = readAll();
	const tagAliases = tagAliasesIn(facts);
	return projectFromFacts(texts, tagAliases.length > 0 ? readAll(tagAliases) : facts, options);
}
