import {expect, test} from 'vitest';
import {readFacts} from '../../source/declarations/read-facts.js';
import {modelOf, sketch} from '../support/sketch.js';

test('non-breaking spaces and NUL in a comment read as spaces', () => {
	const text = '/**\n * Adds\0one.\n * @param {number} size - How much.\n */'.replaceAll(' ', '\u00a0');
	expect(sketch(`export class Counter {\n${text}\nadd(size) {} }`)).toMatchInlineSnapshot(`
		exported class Counter
		  method add(size: number "How much.") // "Adds one."
	`);
});

test.each([
	'/// <reference path="b.js" />\n/// @class Kiln Fires\n/// pots.',
	'////////\n//// @class Kiln Fires\n//// pots.\n////////',
	'//! @class Kiln Fires\n//! pots.',
	'/*! @class Kiln Fires\npots. */',
	'/*** @class Kiln Fires\n * pots. ***/',
	'// The hot end. @class Kiln Fires\n// pots.',
])('short form is read from %j, without stray marks', source => {
	expect(modelOf(source).symbols.at(-1)).toMatchObject({kind: 'class', name: 'Kiln', description: 'Fires\npots.'});
});

test("a short-form annotation before any declaration is the file's", () => {
	const {drafts} = readFacts({path: 'a.js', text: '// @author Potter @private @class Kiln\n// @method stoke'});
	expect(drafts.map(({name, tags, modifiers}) => [name, tags.map(({tag}) => tag), modifiers])).toEqual([
		['a', ['author', 'private'], []],
		['Kiln', ['class'], []],
		['stoke', ['method'], []],
	]);
});

test.each([
	['`60`', '60'],
	["`'a b'`.", "'a b'"],
	['```js\n{a: 1}\n```', '{a: 1}'],
	['{a: 1}', '{a: 1}'],
	["'`'", "'`'"],
	['Whatever {@link zone} holds', undefined],
	['`true` in a browser', undefined],
])('the value of @defaultValue %j is %j', (text, value) => {
	const {symbols} = modelOf({'a.ts': `/** Where.\n@defaultValue\n${text}\n*/\nexport let zone: string;`});
	expect(symbols.at(-1).value).toBe(value);
});
