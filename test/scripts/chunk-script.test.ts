import {runInThisContext} from 'node:vm';
import {expect, test} from 'vitest';
// @ts-expect-error The build's scripts are plain JavaScript.
import {chunkScript} from './chunk-script.js';

test('a chunk imports through the function that it is given, and resolves to its exports', async () => {
	const chunk = [
		'import {\n  one,\n  two as other\n} from "./a.js";',
		'import "./b.js";',
		'var sum = one + other + (await import("./c.js")).one;',
		'export {\n  one,\n  sum as total\n};',
	];
	const asked: string[] = [];
	const load = async (specifier: string) => asked.push(specifier) && {one: 1, two: 2};
	expect(await runInThisContext(chunkScript(chunk.join('\n')))(load)).toEqual({one: 1, total: 4});
	expect(asked).toEqual(['./a.js', './b.js', './c.js']);
});

test.each([
	['var late;\nfunction init() { late = 1; }\nexport {\n  late\n};', 'late is shared between chunks'],
	['var loading = import("./a-3MJ74HNO.js");', 'must be written `await import(…)`'],
])('the build fails on what a script would get wrong: %j', (chunk, message) => {
	expect(() => chunkScript(chunk)).toThrow(message);
});
