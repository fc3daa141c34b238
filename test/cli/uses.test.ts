import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const dependency = (name, types) => ({
	[`node_modules/${name}/package.json`]: {name, version: '1.0.0', types: 'index.d.ts'},
	[`node_modules/${name}/index.d.ts`]: types,
});

const application = {
	'package.json': {name: 'cafe', dependencies: {kettle: '1', urn: '1', missing: '1'}},
	...dependency(
		'kettle',
		'export function boil(): {pour(): void};\nexport function fill(): void;\nexport function clean(): void;',
	),
	...dependency('urn', 'export function boil(): void;\nexport function fill(): void;'),
	'src/tea.ts': [
		"import {boil as heat, fill} from 'kettle';",
		'export function brew() {',
		'\theat().pour(); // brew and boil are only words here',
		'\tfill();',
		'}',
	].join('\n'),
	'src/party.ts': "import * as urn from 'urn';\nexport const prepare = () => urn.fill();",
	'test/tea.test.ts': "import {brew} from '../src/tea';\nbrew();",
};

const usesOf = (...args) => docwalk(folderWith(application), args);

test('--uses lists references in tests too, and not the same word in a comment', () => {
	const {stdout, status} = usesOf('--uses', 'brew');
	expect(status).toBe(0);
	expect(stdout).toContain('test/tea.test.ts:2: brew();\n');
	expect(stdout).not.toContain('src/tea.ts');
});

test.each([
	['a name in the one dependency that it is used from', ['--uses', 'boil']],
	['a name in a package that is named', ['kettle', '--uses', 'boil']],
	['an expression', ['--uses', 'boil().pour']],
])('--uses finds %s', (_, args) => {
	expect(usesOf(...args).stdout).toContain('src/tea.ts:3: heat().pour();');
});

test.each([
	['fill', '"fill" is used from kettle and urn; name one, as in: docwalk kettle --uses fill'],
	['clean', 'cafe does not use "clean"'],
	['bre', 'no symbol is named "bre"; the nearest are brew'],
])('--uses %s says why it prints nothing', (name, message) => {
	expect(usesOf('--uses', name)).toEqual({status: 1, stdout: '', stderr: expect.stringContaining(message)});
});
