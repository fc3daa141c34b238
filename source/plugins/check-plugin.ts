import {UsageError} from '../model/usage-error.js';
import type {Plugin} from './plugin.js';

type Fields = Record<string, unknown>;

const isFunction = (value: unknown): boolean => typeof value === 'function';
/** Nothing waits for a hook, so the work of an `async` one would be lost, and its failure would end the process. */
const isSynchronous = (value: unknown): boolean =>
	isFunction(value) && Object.prototype.toString.call(value) !== '[object AsyncFunction]';
const isObject = (value: unknown): value is Fields =>
	typeof value === 'object' && value !== null && !Array.isArray(value);
const isFormatter = (value: unknown): boolean => isObject(value) && isFunction(value.generate);

const isCodeHandler = (value: unknown): boolean =>
	isObject(value) &&
	isObject(value.pattern) &&
	isFunction(value.pattern.exec) &&
	isSynchronous(value.read) &&
	typeof (value.priority ?? 0) === 'number';

const holdsOnly =
	(isValid: (value: unknown) => boolean) =>
	(value: unknown): boolean =>
		isObject(value) && Object.values(value).every(isValid);

const isCodeList = (value: unknown): boolean => Array.isArray(value) && value.every(isCodeHandler);

const isTagTable = (value: unknown): boolean =>
	holdsOnly(isSynchronous)(value) && Object.keys(value as Fields).every(names => !names.includes('@'));

const hooks: [hook: keyof Plugin, isValid: (value: unknown) => boolean, expected: string][] = [
	['preprocess', isSynchronous, 'a synchronous function'],
	['tags', isTagTable, 'an object of synchronous functions, by tag names without the @'],
	['code', isCodeList, 'an array of {pattern, priority?, read}, with a synchronous read'],
	['types', holdsOnly(isSynchronous), 'an object of synchronous functions'],
	['visit', isSynchronous, 'a synchronous function'],
	['formatters', holdsOnly(isFormatter), 'an object of {generate}'],
];

/** Throws a `UsageError` for a plugin of the wrong shape, which would otherwise fail in every file or do nothing. */
export function checkPlugin(plugin: unknown): void {
	if (!isObject(plugin) || typeof plugin.name !== 'string') {
		throw new UsageError('a plugin must be an object with a name and hooks');
	}
	const present = hooks.filter(([hook]) => plugin[hook] !== undefined);
	if (present.length === 0) {
		throw new UsageError(`plugin "${plugin.name}" has none of the hooks ${hooks.map(([hook]) => hook).join(', ')}`);
	}
	for (const [hook, isValid, expected] of present) {
		if (!isValid(plugin[hook])) throw new UsageError(`plugin "${plugin.name}": "${hook}" must be ${expected}`);
	}
}
