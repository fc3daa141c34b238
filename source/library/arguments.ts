import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {types} from 'node:util';
import {UsageError} from '../model/usage-error.js';
import {checkPlugin} from '../plugins/check-plugin.js';
import type {LoadOptions} from '../project/project.js';

const isText = (value: unknown): boolean => typeof value === 'string';

const rules: Record<keyof LoadOptions, [isValid: (value: unknown) => boolean, expected: string]> = {
	cwd: [isText, 'a path'],
	pattern: [types.isRegExp, 'a RegExp'],
	exclude: [value => Array.isArray(value) && value.every(isText), 'an array of globs'],
	dialect: [value => value === 'auto' || value === 'short' || value === 'jsdoc', 'auto, short or jsdoc'],
	plugins: [Array.isArray, 'an array of plugins'],
	cache: [value => typeof value === 'boolean', 'true or false'],
	onProgress: [value => typeof value === 'function', 'a function'],
	signal: [value => value instanceof AbortSignal, 'an AbortSignal'],
};

/** A copy of the options that the library documents. Throws a `UsageError` for one of the wrong shape. */
export function checkedOptions(options: LoadOptions): LoadOptions {
	const entries = Object.entries(rules).flatMap(([name, [isValid, expected]]) => {
		const value = options[name as keyof LoadOptions];
		if (value === undefined) return [];
		if (!isValid(value)) throw new UsageError(`the option "${name}" must be ${expected}`);
		return [[name, Array.isArray(value) ? [...value] : value]];
	});
	for (const plugin of options.plugins ?? []) checkPlugin(plugin);
	return Object.fromEntries(entries);
}

/** The paths and package names to load. An empty list is refused, or it would mean the working directory. */
export function checkedInputs(input: string | URL | (string | URL)[]): string[] {
	const inputs = [input].flat().map(each => (each instanceof URL ? fileURLToPath(each) : each));
	if (inputs.length > 0 && inputs.every(isText)) return inputs;
	throw new UsageError('load takes a path or a package name, or an array of them');
}

/** The texts under paths as the model spells them: with `/`, and without `./`. */
export function checkedSources(sources: Record<string, string>): Record<string, string> {
	if (Object.prototype.toString.call(sources) !== '[object Object]') {
		throw new UsageError("fromSources takes texts by path, such as {'index.js': text}");
	}
	const entries = Object.entries(sources).map(([file, text]) => {
		if (!isText(text)) throw new UsageError(`the source of "${file}" must be a string`);
		return [path.posix.normalize(file.replaceAll('\\', '/')), text];
	});
	return Object.fromEntries(entries);
}
