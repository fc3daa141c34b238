import type {SymbolKind} from '../model/symbol.js';
import {arrayOf, type Check, findFailure, is, oneOf, optional} from '../model/value-checks.js';
import type {CodeReading, SymbolNotes} from './plugin.js';

const kinds: Record<SymbolKind, true> = {
	module: true,
	namespace: true,
	class: true,
	interface: true,
	enum: true,
	typedef: true,
	function: true,
	variable: true,
	constructor: true,
	method: true,
	property: true,
	attribute: true,
	event: true,
};

const strings = arrayOf(is.string, 'an array of strings');
const kind = oneOf(Object.keys(kinds));

const noteChecks: Record<keyof SymbolNotes, Check> = {
	name: optional(is.string),
	kind: optional(kind),
	memberOf: optional(is.string),
	description: is.string,
	modifiers: strings,
	type: optional(is.string),
	custom: is.object,
};

const readingChecks: Record<keyof CodeReading, Check> = {
	name: is.string,
	kind: optional(kind),
	params: optional(strings),
	modifiers: optional(strings),
};

/** A copy of the fields that the checks name, as they would come back from the cache or a worker. */
function checkedCopy<Fields extends object>(fields: Fields, checks: Record<keyof Fields, Check>): Fields {
	const failure = findFailure(fields, checks);
	if (failure) throw new TypeError(failure);
	const entries = Object.keys(checks).map(field => {
		const value = fields[field as keyof Fields];
		return [field, value === undefined ? value : JSON.parse(JSON.stringify(value))];
	});
	return Object.fromEntries(entries);
}

/** Lets a tag handler edit a copy of the notes. They change only if it finishes, and the result passes the checks. */
export function editNotes(notes: SymbolNotes, edit: (copy: SymbolNotes) => void): void {
	const copy = checkedCopy(notes, noteChecks);
	edit(copy);
	Object.assign(notes, checkedCopy(copy, noteChecks));
}

/** What a code handler returned. Throws if that is of the wrong shape. */
export const checkedReading = (reading: CodeReading): CodeReading => checkedCopy(reading, readingChecks);
