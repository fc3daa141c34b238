import {combine} from '../../input/find-input.js';
import {findBuiltIns} from '../../input/imports/built-in-libraries.js';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {peekText} from '../../input/text/read-file.js';
import {followPath} from '../../model/exports.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {UsageError} from '../../model/usage-error.js';
import {runLoad} from '../load.js';
import {loadRecords} from '../load-record.js';
import type {Project} from '../project.js';
import {preferType} from './imported-symbol.js';
import {keepOpen, loadedProjects, type OpenOptions} from './open-packages.js';

/** A quick look at the text, so that a library that lacks the name is not parsed. */
function mayDeclare(files: string[], name: string): boolean {
	const keywords = ['interface', 'type', 'var', 'const', 'function', 'class', 'namespace'];
	const head = name.split('.', 1).join();
	return files.map(peekText).some(text => keywords.some(keyword => text?.includes(`${keyword} ${head}`)));
}

/** The global that a library of declarations gives a dotted name. */
function globalSymbol({api}: Project, name: string): ApiSymbol | undefined {
	const [first, ...steps] = name.split(/[.#]/).filter(step => step !== 'prototype');
	const isGlobal = (symbol: ApiSymbol): boolean =>
		api.pathOf(symbol).every(each => each === symbol || each.isFile || each.name === 'global');
	const starts = api.symbols.filter(symbol => symbol.name === first && !symbol.isFile && isGlobal(symbol));
	return preferType(followPath(api, starts, steps)) ?? preferType(starts);
}

/** Opens the declarations of a global such as `Promise` or `Buffer`, from the TypeScript and `@types/node` in `cwd`. */
export async function openBuiltIn(from: Project, cwd: string, name: string, {onProgress, signal}: OpenOptions) {
	const configs = new ConfigFiles();
	const {cache, plugins} = loadRecords.get(from)?.options ?? {};
	const libraries = findBuiltIns(cwd, configs);
	for (const found of libraries.filter(({files}) => mayDeclare(files, name))) {
		const key = `${found.root} ${found.manifest?.name}`;
		const request = {
			input: combine([found], found, configs),
			options: {cache, plugins, onProgress, signal},
			isLazy: true,
		};
		const project = loadedProjects().packages.get(key) ?? keepOpen(from, key, await runLoad(request));
		const symbol = globalSymbol(project, name);
		if (symbol) return {project, symbol};
	}
	const hasTypeScript = libraries.some(({manifest}) => manifest?.name !== '@types/node');
	throw new UsageError(hasTypeScript ? `TypeScript does not declare ${name}` : 'TypeScript is not installed here');
}
