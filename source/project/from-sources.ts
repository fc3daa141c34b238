import path from 'node:path';
import {readFacts} from '../annotations/read-facts.js';
import {ConfigFiles} from '../input/config-files.js';
import {normalize} from '../input/decode.js';
import {relativePath} from '../input/file-names.js';
import {assemble} from './assemble.js';
import type {LoadOptions, Project} from './project.js';

/** Makes a project from texts by path, without touching the disk. */
export function projectFromSources(sources: Record<string, string>, options: LoadOptions = {}): Project {
	const root = path.resolve(options.cwd ?? '.');
	const texts = new Map(Object.entries(sources).map(([file, text]) => [file, normalize(text)]));
	const configs = new ConfigFiles(file => texts.get(relativePath(root, file)));
	const files = [...texts.keys()].filter(file => !file.endsWith('.json')).sort();
	const readSource = (file: string): string => texts.get(file) ?? '';
	const facts = files.map(file => readFacts({path: file, text: readSource(file)}, options));
	const input = {root, files, skipped: [], diagnostics: [], entryFiles: [], folders: [], configs};
	return {...assemble(input, facts, options), readSource};
}
