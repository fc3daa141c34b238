// Checks for values that come from outside the type system: library options, plugins, and what plugins return.

/** What a value must be: a test, and the words for it in an error. */
export type Check = {test(value: unknown): boolean; expected: string};

/** Whether the value is an object with fields: neither `null` nor an array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

/** A check that differs only in its words. */
export const described = ({test}: Check, expected: string): Check => ({test, expected});

/** A check that also lets `undefined` pass. */
export const optional = ({test, expected}: Check): Check => ({
	test: value => value === undefined || test(value),
	expected,
});

/** A check for one of some strings. */
export const oneOf = (choices: readonly string[]): Check => ({
	test: value => choices.includes(value as string),
	expected: `one of ${choices.join(', ')}`,
});

/** A check for an array whose items all pass. */
export const arrayOf = ({test}: Check, expected: string): Check => ({
	test: value => Array.isArray(value) && value.every(item => test(item)),
	expected,
});

/** A check for an object whose values all pass. */
export const recordOf = ({test}: Check, expected: string): Check => ({
	test: value => isRecord(value) && Object.values(value).every(item => test(item)),
	expected,
});

/** A check for an object whose named fields each pass their own. */
export const objectWith = (fields: Record<string, Check>): Check => ({
	test: value => isRecord(value) && findFailure(value, fields) === undefined,
	expected: `an object with ${Object.keys(fields).join(', ')}`,
});

/** The checks for simple values. */
export const is = {
	string: {test: value => typeof value === 'string', expected: 'a string'},
	number: {test: value => typeof value === 'number', expected: 'a number'},
	boolean: {test: value => typeof value === 'boolean', expected: 'true or false'},
	object: {test: value => typeof value === 'object' && value !== null, expected: 'an object'},
	function: {test: value => typeof value === 'function', expected: 'a function'},
	syncFunction: {
		test: value => typeof value === 'function' && Object.prototype.toString.call(value) !== '[object AsyncFunction]',
		expected: 'a synchronous function',
	},
} satisfies Record<string, Check>;

/** The words for the first field that fails its check, such as `"name" must be a string`. */
export function findFailure(fields: object, checks: Record<string, Check>): string | undefined {
	const failed = Object.entries(checks).find(([name, {test}]) => !test(Reflect.get(fields, name)));
	return failed && `"${failed[0]}" must be ${failed[1].expected}`;
}
