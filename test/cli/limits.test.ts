import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const heapOf = (megabytes: number) => ({NODE_OPTIONS: `--max-old-space-size=${megabytes}`});
const minutes = 60_000;

test('each kind of bad file costs only itself, and is named with its cause', () => {
	const folder = folderWith({
		'good.js': 'export class Good {}',
		'binary.js': Buffer.from(Array.from({length: 4096}, (_, index) => (index * 7) % 256)),
		'half-written.js': 'export class Whole {}\nexport class Half {\n\trun(',
		'dangling.js': {link: 'gone.js'},
		'loop.js': {link: 'loop.js'},
		'huge.js': '',
	});
	fs.truncateSync(path.join(folder, 'huge.js'), 2 ** 32);
	execFileSync('mkfifo', [path.join(folder, 'pipe.js')]);
	const {stdout, status} = docwalk(folder, [], heapOf(512));
	const {symbols, diagnostics} = JSON.parse(stdout);
	expect(status).toBe(0);
	expect(symbols.map(({name}: {name: string}) => name)).toEqual(expect.arrayContaining(['Good', 'Whole']));
	expect(Object.fromEntries(diagnostics.map(({file, code}: Record<string, string>) => [file, code]))).toEqual({
		'binary.js': 'binary-file',
		'dangling.js': 'dangling-link',
		'half-written.js': 'syntax-error',
		'huge.js': 'file-too-large',
		'loop.js': 'link-loop',
		'pipe.js': 'not-a-file',
	});
});

test("TypeScript's own compiler opens in a heap of 512 MB", {timeout: 5 * minutes}, () => {
	const compiler = createRequire(import.meta.url).resolve('typescript-5');
	const {stdout, stderr} = docwalk(folderWith(), [compiler, '--search', 'ChangeTracker'], heapOf(512));
	expect(stderr).toBe('');
	expect(stdout).toMatch(/ChangeTracker\tclass\ttypescript\.js:\d+/);
});

test('more than 100,000 files are refused, and a part of them is read', {timeout: 5 * minutes}, () => {
	const folder = folderWith({'one.js': 'export class One {}'});
	for (const part of ['a', 'b']) {
		fs.mkdirSync(path.join(folder, part));
		// Links to one file are several times as quick to make as files.
		const first = path.join(folder, part, '0.js');
		fs.writeFileSync(first, '');
		for (let index = 1; index < 50_000; index++) fs.linkSync(first, path.join(folder, part, `${index}.js`));
	}
	expect(docwalk(folder, [], heapOf(512))).toEqual({
		stdout: '',
		stderr: `docwalk: ${folder}: more than 100,000 source files; name a part of it, or use --exclude\n`,
		status: 2,
	});
	expect(docwalk(folder, ['--exclude', '{a,b}', '--search', 'One']).stdout).toContain('One\tclass\tone.js:1\n');
});

test('an input that would fill the heap is refused in one line', {timeout: 5 * minutes}, () => {
	const members = Array.from({length: 100}, (_, index) => `m${index}(a, b) {}`).join('\n');
	const files = Array.from({length: 1000}, (_, index) => [`c${index}.js`, `export class C${index} {${members}}`]);
	expect(docwalk(folderWith(Object.fromEntries(files)), [], heapOf(96))).toMatchObject({
		stderr: expect.stringMatching(/^docwalk: the input does not fit in memory; .*--max-old-space-size=\d+\n$/),
		status: 2,
	});
});
