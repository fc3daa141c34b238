import {expect, test} from 'vitest';
import {modelOf} from '../support/sketch.js';

const depth = 5000;
const nested = (open, inside, close) => open.repeat(depth) + inside + close.repeat(depth);

test.each([
	['objects', `export const deep = ${nested('{a: ', '1', '}')};`],
	['functions', nested('function f() { /** Inside. */ ', '', '}')],
	['arrays around a comment', `use(${nested('[', '/** Inside. */ 1', ']')});`],
	['blocks', nested('{', '', '}')],
	['namespaces', `namespace ${'a.'.repeat(depth)}b {}`],
	['owners', `/** Deep. */ ${'a.'.repeat(depth)}b = 1;`],
	['types', `export type Deep = ${nested('Array<', 'string', '>')};`],
])('%s nested past the limit are refused, and the rest of the file is read', (_, code) => {
	const {symbols, diagnostics} = modelOf({'a.ts': `\n${code}\nexport function after() {}`});
	expect(diagnostics).toMatchObject([
		{file: 'a.ts', code: 'too-deep', message: expect.stringContaining('levels deep')},
	]);
	expect(symbols.map(({name}) => name)).toContain('after');
});

test('a long chain of calls or sums is no nesting', () => {
	const {symbols, diagnostics} = modelOf(
		`export const sum = ${'a + '.repeat(depth)}1, last = a${'.b()'.repeat(depth)};`,
	);
	expect(diagnostics).toEqual([]);
	expect(symbols.map(({name}) => name)).toEqual(['a', 'sum', 'last']);
});
