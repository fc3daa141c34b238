import {describe, expect, test} from 'vitest';
import manifest from '../../package.json' with {type: 'json'};
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const shapes = {
	'shape.js': '/** A shape. */\nexport class Shape {\n\t/** Its area. */\n\tarea() {}\n}',
	'a/point.js': 'export class Point {}',
	'b/point.js': 'export class Point {}',
};

test('--help and --version answer without reading anything', () => {
	expect(docwalk(folderWith(), ['nowhere', '--help'])).toMatchObject({
		status: 0,
		stdout: expect.stringContaining('--search'),
	});
	expect(docwalk(folderWith(), ['--version'])).toEqual({status: 0, stdout: `${manifest.version}\n`, stderr: ''});
});

test('when piped, it prints the model and nothing else', () => {
	const {stdout, ...rest} = docwalk(folderWith(shapes));
	expect(rest).toEqual({status: 0, stderr: ''});
	expect(JSON.parse(stdout).symbols).toContainEqual(expect.objectContaining({name: 'area', file: 'shape.js', line: 4}));
});

test.each([
	[
		['nowhere'],
		'nowhere: no such file, folder or installed package; "docwalk npm:nowhere" fetches it from the registry',
	],
	[['-p', 'zzz'], '.: no JavaScript or TypeScript source files that match /zzz/'],
	[['--colour'], 'unknown option --colour; docwalk --help lists the options'],
	[['-f', 'pdf'], 'no formatter "pdf": use json, markdown, html, ast, tree, or the path of a module'],
	[['-f', 'html', '--templates', 'nowhere'], 'nowhere: no such folder of templates'],
	[['--search', 'dep:'], "give a name after dep:, as in --search 'dep: debounce'"],
	[['--plugin', 'nowhere.js'], 'nowhere.js: no such plugin file'],
])('%j gets one line and exit 2', (args, message) => {
	expect(docwalk(folderWith(shapes), args)).toEqual({status: 2, stdout: '', stderr: `docwalk: ${message}\n`});
});

describe('--show', () => {
	test('prints a plain page', () => {
		const {stdout, status} = docwalk(folderWith(shapes), ['--show', 'Shape.area']);
		expect(status).toBe(0);
		expect(stdout).toContain('Its area.');
		expect(stdout).not.toContain('\u001B');
	});

	test('lists the candidates for an ambiguous name, by names that it accepts', () => {
		const folder = folderWith(shapes);
		const {stdout, status} = docwalk(folder, ['--show', 'Point']);
		const lines = stdout
			.trimEnd()
			.split('\n')
			.map(line => line.split('\t'));
		expect(status).toBe(1);
		expect(lines.map(line => line[2])).toEqual(['a/point.js:1', 'b/point.js:1']);
		expect(docwalk(folder, ['--show', lines[1]?.[0] ?? '']).stdout).toContain('b/point.js:1');
	});

	test('suggests a name for one that is misspelt', () => {
		const {stdout, stderr, status} = docwalk(folderWith(shapes), ['--show', 'Shpe']);
		expect({stdout, status}).toEqual({stdout: '', status: 1});
		expect(stderr).toContain('no symbol is named "Shpe"; the nearest are Shape');
	});
});

test('--search prints the best 20 as fields, and exits with 1 when nothing matches', () => {
	const many = Array.from({length: 30}, (_, index) => `export function area${index}() {}`).join('\n');
	const folder = folderWith({...shapes, 'many.js': many});
	const lines = docwalk(folder, ['--search', 'area']).stdout.trimEnd().split('\n');
	expect(lines[0]).toBe('Shape#area\tmethod\tshape.js:4');
	expect(lines).toHaveLength(20);
	expect(docwalk(folder, ['--search', 'qqqq'])).toMatchObject({stdout: '', status: 1});
});

test('--check exits with 1 only when there are diagnostics', () => {
	expect(docwalk(folderWith(shapes), ['--check'])).toEqual({status: 0, stdout: '', stderr: ''});
	const {stdout, status} = docwalk(folderWith({'a.ts': '\nexport let a: Missing;'}), ['--check']);
	expect(status).toBe(1);
	expect(stdout).toMatch(/^a\.ts:2: .*Missing.*\n$/);
});

test('a file that cannot be read is named on standard error, and the rest is printed', () => {
	const {stdout, stderr, status} = docwalk(folderWith({...shapes, 'x.js': Buffer.alloc(9)}), ['--search', 'area']);
	expect({status, stderr}).toEqual({
		status: 0,
		stderr: 'docwalk: x.js:1: Cannot be read: it is binary data, not text\n',
	});
	expect(stdout).toContain('Shape#area');
});

test.each([['--check'], ['--search', 'odd'], ['--show', 'odd'], ['-f', 'json'], ['gone\u001B[2J\n']])(
	'no control code from a path reaches the output of %j',
	(...args) => {
		const folder = folderWith({'a\u001B]0;title\u0007\u009B\n.ts': 'export let odd: Missing;'});
		const {stdout, stderr} = docwalk(folder, args);
		expect(stdout + stderr).not.toBe('');
		expect((stdout + stderr).replace(/[\t\n]/g, '')).not.toMatch(/\p{Control}/u);
	},
);

test('no code in the folder is run unasked', () => {
	const trap = 'require("node:fs").writeSync(2, "ran"); exports.generate = () => "";';
	const folder = folderWith({'docwalk.config.js': trap, 'json.js': trap, 'htm.js': trap});
	expect(docwalk(folder, ['-f', 'json']).stderr).toBe('');
	expect(docwalk(folder, ['-f', 'htm']).stderr).toMatch(/^docwalk: no formatter/);
});

test('--written prints a declaration without working its types out', () => {
	const folder = folderWith({'a.ts': 'interface Cup {size: number}\nexport type Mug = Required<Cup>;'});
	expect(docwalk(folder, ['--show', 'Mug']).stdout).toContain('size: number');
	const written = docwalk(folder, ['--show', 'Mug', '--written']).stdout;
	expect(written).toContain('type Mug = Required<Cup>');
	expect(written).not.toContain('size: number');
});
