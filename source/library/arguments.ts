import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {types} from 'node:util';
import {UsageError} from '../model/usage-error.js';
import {arrayOf, type Check, described, is, oneOf} from '../model/value-checks.js';
import {checkPlugin} from '../plugins/check-plugin.js';
import type {LoadOptions} from '../project/project.js';

const optionChecks: Record<keyof LoadOptions, Check> = {
	cwd: described(is.string, 'a path'),
	pattern: {test: types.isRegExp, expected: 'a RegExp'},
	exclude: arrayOf(is.string, 'an array of globs'),
	dialect: described(oneOf(['auto', 'short', 'jsdoc']), 'auto, short or jsdoc'),
	plugins: {test: Array.isArray, expected: 'an array of plugins'},
	cache: is.boolean,
	onProgress: is.function,
	signal: {test: value => value instanceof AbortSignal, expected: 'an AbortSignal'},
};

/** A copy of the options that the library documents. Throws a `UsageError` for one of the wrong shape. */
export function checkedOptions(options: LoadOptions): LoadOptions {
	const entries = Object.entries(optionChecks).flatMap(([name, {test, expected}]) => {
		const value = options[name as keyof LoadOptions];
		if (value === undefined) return [];
		if (!test(value)) throw new UsageError(`the option "${name}" must be ${expected}`);
		return [[name, Array.isArray(value) ? [...value] : value]];
	});
	for (const plugin of options.plugins ?? []) checkPlugin(plugin);
	return Object.fromEntries(entries);
}

/** The paths and package names to load. An empty list is refused, or it would mean the working directory. */
export function checkedInputs(input: string | URL | (string | URL)[]): string[] {
	const inputs = [input].flat().map(each => (each instanceof URL ? fileURLToPath(each) : each));
	if (inputs.length > 0 && inputs.every(is.string.test)) return inputs;
	throw new UsageError('load takes a path or a package name, or an array of them');
}

/** The texts under paths as the model spells them: with `/`, and without `./`. */
export function checkedSources(sources: Record<string, string>): Record<string, string> {
	if (Object.prototype.toString.call(sources) !== '[object Object]') {
		throw new UsageError("fromSources takes texts by path, such as {'index.js': text}");
	}
	const entries = Object.entries(sources).map(([file, text]) => {
		if (!is.string.test(text)) throw new UsageError(`the source of "${file}" must be a string`);
		return [path.posix.normalize(file.replaceAll('\\', '/')), text];
	});
	return Object.fromEntries(entries);
}
