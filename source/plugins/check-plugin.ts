import {UsageError} from '../model/usage-error.js';
import {arrayOf, type Check, findFailure, is, isRecord, objectWith, optional, recordOf} from '../model/value-checks.js';
import type {Plugin} from './plugin.js';

const handlerTable = recordOf(is.syncFunction, 'an object of synchronous functions');
const codeHandler = objectWith({
	pattern: objectWith({exec: is.function}),
	priority: optional(is.number),
	read: is.syncFunction,
});

/** Nothing waits for a hook, so the work of an `async` one would be lost, and its failure would end the process. */
const hookChecks: Record<Exclude<keyof Plugin, 'name'>, Check> = {
	preprocess: is.syncFunction,
	tags: {
		test: value => handlerTable.test(value) && Object.keys(value as object).every(names => !names.includes('@')),
		expected: `${handlerTable.expected}, by tag names without the @`,
	},
	code: arrayOf(codeHandler, 'an array of {pattern, priority?, read}, with a synchronous read'),
	types: handlerTable,
	visit: is.syncFunction,
	formatters: recordOf(objectWith({generate: is.function}), 'an object of {generate}'),
};

/** Throws a `UsageError` for a plugin of the wrong shape, which would otherwise fail in every file or do nothing. */
export function checkPlugin(plugin: unknown): void {
	if (!isRecord(plugin) || typeof plugin.name !== 'string') {
		throw new UsageError('a plugin must be an object with a name and hooks');
	}
	const present = Object.entries(hookChecks).filter(([hook]) => plugin[hook] !== undefined);
	if (present.length === 0) {
		throw new UsageError(`plugin "${plugin.name}" has none of the hooks ${Object.keys(hookChecks).join(', ')}`);
	}
	const failure = findFailure(plugin, Object.fromEntries(present));
	if (failure) throw new UsageError(`plugin "${plugin.name}": ${failure}`);
}
