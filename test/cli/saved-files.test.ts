import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith, type Tree} from '../support/folder.js';

const shape = `// The first line.
import {Base} from '@/base';
/**
 * A café shape.
 * @param {number} size How large,
 *   at most.
 */
export class Shape extends Base {
	/** Grows. */
	grow() {}
}
`;
const manifest = '{"name": "café", "main": "shape.js"}';
const tsconfig = '{"compilerOptions": {"paths": {"@/*": ["./parts/*"]}}}';
const clean = {'shape.js': shape, 'parts/base.js': 'export class Base {}', 'package.json': manifest};

const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

function modelOf(changes: Tree = {}) {
	return JSON.parse(docwalk(folderWith({...clean, 'tsconfig.json': tsconfig, ...changes})).stdout);
}

test.each<[string, Tree]>([
	['byte-order marks', {'shape.js': `\uFEFF${shape}`, 'package.json': `\uFEFF${manifest}`}],
	['UTF-16LE', {'shape.js': utf16(shape), 'package.json': utf16(manifest), 'tsconfig.json': utf16(tsconfig)}],
	['UTF-16BE', {'shape.js': utf16(shape).swap16()}],
	['CRLF', {'shape.js': shape.replaceAll('\n', '\r\n')}],
	['bare CR', {'shape.js': shape.replaceAll('\n', '\r')}],
	['a shebang', {'shape.js': shape.replace(/.*/, '#!/usr/bin/env node')}],
	['a tsconfig.json with comments', {'tsconfig.json': `\uFEFF// Paths.\n${tsconfig.replace(']', ',] /* all */')}`}],
])('files saved with %s give the clean model', (_, changes) => {
	const model = modelOf(changes);
	expect(model.symbols).toContainEqual(expect.objectContaining({name: 'grow', line: 10}));
	expect(model).toEqual(modelOf());
});

test('Windows-1252 gives the clean symbols, and a diagnostic for each file that it was guessed in', () => {
	const model = modelOf({'shape.js': Buffer.from(shape, 'latin1'), 'package.json': Buffer.from(manifest, 'latin1')});
	expect(model.symbols).toEqual(modelOf().symbols);
	expect(model.diagnostics).toMatchObject([
		{file: 'package.json', line: 1, code: 'guessed-encoding'},
		{file: 'shape.js', line: 4, code: 'guessed-encoding'},
	]);
});

test('paths may have spaces, accents and upper-case extensions', () => {
	const folder = folderWith({'mes modèles/Forme Ronde.TS': 'export class Round<T> {}'});
	expect(docwalk(folder, ['--search', 'Round']).stdout).toContain('Round\tclass\tmes modèles/Forme Ronde.TS:1\n');
});
