import type {SymbolKind} from '../model/symbol.js';
import type {CodeReading, SymbolNotes} from './plugin.js';

/** What a value must be: a test, and the words for it in an error. */
type Rule = [isValid: (value: unknown) => boolean, expected: string];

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

const isText = (value: unknown): value is string => typeof value === 'string';
const text: Rule = [isText, 'a string'];
const texts: Rule = [value => Array.isArray(value) && value.every(isText), 'an array of strings'];
const record: Rule = [value => typeof value === 'object' && value !== null, 'an object'];
const kind: Rule = [value => isText(value) && Object.hasOwn(kinds, value), `one of ${Object.keys(kinds).join(', ')}`];
const optional = ([isValid, expected]: Rule): Rule => [value => value === undefined || isValid(value), expected];

const noteRules: Record<keyof SymbolNotes, Rule> = {
	name: optional(text),
	kind: optional(kind),
	memberOf: optional(text),
	description: text,
	modifiers: texts,
	type: optional(text),
	custom: record,
};

const readingRules: Record<keyof CodeReading, Rule> = {
	name: text,
	kind: optional(kind),
	params: optional(texts),
	modifiers: optional(texts),
};

/** A copy of the fields that the rules name, as they would come back from the cache or a worker. */
function checkedCopy<Fields extends object>(fields: Fields, rules: Record<keyof Fields, Rule>): Fields {
	const entries = Object.entries<Rule>(rules).map(([field, [isValid, expected]]) => {
		const value = fields[field as keyof Fields];
		if (!isValid(value)) throw new TypeError(`"${field}" must be ${expected}`);
		return [field, value === undefined ? value : JSON.parse(JSON.stringify(value))];
	});
	return Object.fromEntries(entries);
}

/** Lets a tag handler edit a copy of the notes. They change only if it finishes, and leaves them in good shape. */
export function editNotes(notes: SymbolNotes, edit: (copy: SymbolNotes) => void): void {
	const copy = checkedCopy(notes, noteRules);
	edit(copy);
	Object.assign(notes, checkedCopy(copy, noteRules));
}

/** What a code handler returned. Throws if that is of the wrong shape. */
export const checkedReading = (reading: CodeReading): CodeReading => checkedCopy(reading, readingRules);
