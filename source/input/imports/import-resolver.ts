import path from 'node:path';
import type {ConfigFiles} from './config-files.js';
import {ProjectLayout} from './project-layout.js';
import {ProjectResolver} from './project-resolver.js';

/** The project file that an import leads to, or nothing if it leaves the project. Paths are as in the model. */
type ResolveImport = (fromFile: string, specifier: string) => string | undefined;

/** Resolves imports, and tells which of those that leave the project were meant for its own code. */
export type ImportResolver = ResolveImport & {isLocal(fromFile: string, specifier: string): boolean};

/** Reads the `package.json` and `tsconfig.json` files that govern these files. */
export function readConfigsAround(root: string, files: readonly string[], configs: ConfigFiles): void {
	const folders = [...new Set(files.map(path.posix.dirname))].map(folder => path.join(root, folder));
	new ProjectLayout(folders, configs);
}

/** Resolves imports among a project's files, whose paths start from `root`, and remembers the answers. */
export function importResolverFor(root: string, files: readonly string[], configs: ConfigFiles): ImportResolver {
	const projectPaths = new Map(files.map(file => [path.join(root, file), file]));
	const resolver = new ProjectResolver([...projectPaths.keys()], configs);
	const answers = new Map<string, string | undefined>();
	const resolve: ResolveImport = (fromFile, specifier) => {
		const question = `${fromFile}\0${specifier}`;
		if (!answers.has(question)) {
			const found = resolver.resolve(specifier, path.join(root, fromFile));
			answers.set(question, found && projectPaths.get(found));
		}
		return answers.get(question);
	};
	const isLocal = (fromFile: string, specifier: string): boolean =>
		resolver.isLocal(specifier, path.join(root, fromFile));
	return Object.assign(resolve, {isLocal});
}
