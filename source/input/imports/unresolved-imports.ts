// An import that is meant for the project's own code and leads nowhere would silently lose base classes and links.
import path from 'node:path';
import type {Diagnostic} from '../../model/symbol.js';
import {lineAt} from '../text/decode.js';
import {peekText} from '../text/read-file.js';
import {ConfigFiles} from './config-files.js';
import {isRelative} from './module-files.js';
import {ModuleResolver} from './module-resolver.js';

/** An import, and the project file that holds it. */
export type FileImport = {file: string; specifier: string};

function hintFor(specifier: string): string {
	if (isRelative(specifier)) return 'there is no such file';
	if (specifier.startsWith('#')) return 'no file matches it in the "imports" of package.json';
	return 'no file matches it in the "paths" of tsconfig.json or in a package of this project';
}

function diagnosticFor(root: string, {file, specifier}: FileImport): Diagnostic {
	const text = peekText(path.join(root, file)) ?? '';
	const places = ["'", '"', '`'].map(quote => text.indexOf(quote + specifier + quote)).filter(index => index >= 0);
	const line = places.length > 0 ? lineAt(text, Math.min(...places)) : 1;
	const message = `unresolved import "${specifier}": ${hintFor(specifier)}`;
	return {file, line, severity: 'warning', code: 'unresolved-import', message};
}

/**
 * The diagnostics for those imports that lead to no file on the disk. The others name a file that is simply not read,
 * such as a style sheet or an excluded file. This is asked on every load, since the cache knows nothing of those files.
 */
export function diagnoseImports(root: string, imports: FileImport[]): Diagnostic[] {
	const resolver = new ModuleResolver(new ConfigFiles());
	const exists = ({file, specifier}: FileImport): boolean =>
		// A bundler's query, as in `./icon.svg?raw`, is no part of the name.
		resolver.exists(specifier.replace(/\?.*/, ''), path.join(root, file));
	return imports.filter(each => !exists(each)).map(each => diagnosticFor(root, each));
}
