import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {cliFile, docwalk, environmentWith} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const large = Array.from({length: 2000}, (_, index) => `export class Shape${index} {}`).join('\n');
const textOf = (folder: string, file: string) => fs.readFileSync(path.join(folder, file), 'utf8');

/** Runs a shell command in which `docwalk` is the built program. */
function shell(cwd: string, command: string) {
	const script = `docwalk() { "$NODE" "$CLI" "$@"; }; set -o pipefail; ${command}`;
	const env = environmentWith({NODE: process.execPath, CLI: cliFile});
	const {stdout, stderr, status} = spawnSync('bash', ['-c', script], {cwd, env, encoding: 'utf8'});
	return {stdout, stderr, status};
}

test('-o replaces a file through its link, and keeps its mode', () => {
	const folder = folderWith({'a.js': 'export class A {}', 'real.json': 'old', 'out.json': {link: 'real.json'}});
	fs.chmodSync(path.join(folder, 'real.json'), 0o640);
	expect(docwalk(folder, ['-o', 'out.json'])).toEqual({status: 0, stdout: '', stderr: ''});
	expect(JSON.parse(textOf(folder, 'real.json')).format).toBe(1);
	expect(fs.statSync(path.join(folder, 'real.json')).mode & 0o777).toBe(0o640);
	expect(fs.readdirSync(folder).sort()).toEqual(['a.js', 'out.json', 'real.json']);
});

test.each([
	['the input is missing', 'docwalk nowhere -o out'],
	['no symbol has the name', 'docwalk --show Nothing -o out'],
	['the formatter throws', 'docwalk -f ./broken.cjs -o out'],
	['the file cannot be written whole', "trap '' XFSZ; ulimit -f 1; docwalk -o out"],
])('an existing file is left as it was when %s', (_, command) => {
	const folder = folderWith({
		'a.js': large,
		out: 'old',
		'broken.cjs': 'exports.generate = () => { throw new Error("no"); };',
	});
	const {status, stderr} = shell(folder, command);
	expect(status).not.toBe(0);
	expect(stderr).toMatch(/^docwalk: .*\n$/);
	expect(textOf(folder, 'out')).toBe('old');
	expect(fs.readdirSync(folder).sort()).toEqual(['a.js', 'broken.cjs', 'out']);
});

test('-o /dev/stdout and a named pipe are written in place', () => {
	const folder = folderWith({'a.js': 'export class A {}'});
	const line = 'A\tclass\ta.js:1\n';
	expect(shell(folder, '{ echo first; docwalk --search class:A -o /dev/stdout; } > log; cat log').stdout).toBe(
		`first\n${line}`,
	);
	expect(shell(folder, 'mkfifo pipe; cat pipe & docwalk --search class:A -o pipe; wait').stdout).toBe(line);
});

test('a closed pipe ends the run quietly', () => {
	expect(shell(folderWith({'a.js': large}), 'docwalk | head -c 1')).toEqual({status: 0, stdout: '{', stderr: ''});
});

test.runIf(fs.existsSync('/dev/full')).each([
	['docwalk > /dev/full', 'to standard output'],
	['docwalk -o /dev/full', '/dev/full'],
])('a full disk gets one line from %s', (command, target) => {
	const stderr = `docwalk: cannot write ${target}: no space left on device\n`;
	expect(shell(folderWith({'a.js': ''}), command)).toEqual({status: 2, stdout: '', stderr});
});

test('--input with --output writes index.html in a new folder', () => {
	const folder = folderWith({'src/a.js': '// @module shop\n// @class Till'});
	expect(docwalk(folder, ['--input', 'src', '--output', 'site/api']).status).toBe(0);
	expect(textOf(folder, 'site/api/index.html')).toContain('Till');
});
