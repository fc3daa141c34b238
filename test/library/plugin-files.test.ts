import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import coddoc from '../../source/compat/coddoc/index.js';
import {format, load} from '../../source/library/index.js';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';
import {docwalkInTerminal} from '../support/terminal.js';

const kettle = {'src/kettle.js': '/** Heats water.\n * @risk high\n * @maker Acme */\nexport class Kettle {}'};
const hooks = "{tags: {risk({name}, notes) { notes.custom.risk = 'rated ' + name; }}}";

test.each([
	['risk.mjs', `export default ${hooks};`],
	['risk.cjs', `module.exports = ${hooks};`],
	['risk.mjs', `export const {tags} = ${hooks};`],
	['risk.cjs', `Object.defineProperty(exports, '__esModule', {value: true}); exports.default = ${hooks};`],
])('--plugin loads %s that says %s', (file, text) => {
	const {stdout, stderr} = docwalk(folderWith({...kettle, [file]: text}), [
		'src',
		'--plugin',
		file,
		'--show',
		'Kettle',
	]);
	expect(stderr).toBe('');
	expect(stdout).toMatch(/^risk +rated high$/m);
});

test("a plugin's fields, and annotations that nothing handles, are on the explorer's page", async () => {
	const folder = folderWith({...kettle, 'risk.mjs': `export default ${hooks};`});
	const terminal = docwalkInTerminal(folder, ['src', '--plugin', 'risk.mjs', '--at', 'Kettle']);
	await terminal.waitFor(/risk +rated high/);
	expect(terminal.screen).toMatch(/@maker +Acme/);
});

test.each(['markdown', 'html'])('they are in %s too', name => {
	const folder = folderWith({...kettle, 'risk.mjs': `export default ${hooks};`});
	const {stdout} = docwalk(folder, ['src', '--plugin', 'risk.mjs', '-f', name]);
	for (const text of ['rated high', 'Acme']) expect(stdout).toContain(text);
});

test("a plugin with no name is reported by its file's, and the rest is still printed", () => {
	const folder = folderWith({...kettle, 'risk.mjs': "export default {tags: {risk() { throw new Error('spilt'); }}};"});
	const {stdout, stderr} = docwalk(folder, ['src', '--plugin', 'risk.mjs', '--show', 'Kettle']);
	expect(stderr).toContain('kettle.js:2: plugin "risk.mjs" failed: spilt');
	expect(stdout).toContain('Heats water.');
});

test("a plugin's formatter that fails is named, and leaves the output file as it was", () => {
	const folder = folderWith({
		...kettle,
		'out.txt': 'as it was',
		'list.mjs':
			"export default {name: 'lister', formatters: {list: {async generate() { throw new Error('spilt'); }}}};",
	});
	const {stderr, status} = docwalk(folder, ['src', '--plugin', 'list.mjs', '-f', 'list', '-o', 'out.txt']);
	expect([stderr, status]).toEqual([expect.stringMatching(/^docwalk: .*plugin "lister" failed: spilt\n$/), 2]);
	expect(fs.readFileSync(path.join(folder, 'out.txt'), 'utf8')).toBe('as it was');
});

test.each([
	['gone.mjs', '', /gone\.mjs: no such plugin file/],
	['mine.mjs', "\nthrow new Error('spilt');", /mine\.mjs:2: cannot be loaded: spilt/],
	['mine.mjs', 'export default () => {};', /mine\.mjs: a plugin file must export an object of hooks/],
	['mine.mjs', 'export default {visit: true};', /plugin "mine\.mjs": "visit" must be/],
])('--plugin %s that says %j is refused in one line', (file, text, message) => {
	const {stdout, stderr, status} = docwalk(folderWith({...kettle, 'mine.mjs': text}), ['src', '--plugin', file]);
	expect({stdout, status, lines: stderr.trimEnd().split('\n')}).toEqual({
		stdout: '',
		status: 2,
		lines: [expect.stringMatching(message)],
	});
});

test('no way of reading a folder runs its code, even where that looks like a plugin', async () => {
	const marks = folderWith();
	const telltale = `require('node:fs').writeFileSync(${JSON.stringify(path.join(marks, 'ran'))}, '');
		/** Looks harmless. */
		exports.visit = () => {};`;
	const folder = folderWith({
		'package.json': {name: 'kettle', main: 'index.js', docwalk: {plugins: ['./docwalk.plugin.js']}},
		'index.js': telltale,
		'docwalk.plugin.js': telltale,
		'node_modules/docwalk-plugin-tea/index.js': telltale,
	});
	expect(await format(await load(folder, {cache: false}), 'html')).toContain('Looks harmless.');
	expect(coddoc({dir: folder, formatter: coddoc.formatters.markdown})).toContain('Looks harmless.');
	expect(docwalk(folder, ['.', 'docwalk-plugin-tea']).stdout).toContain('Looks harmless.');
	expect(fs.readdirSync(marks)).toEqual([]);

	docwalk(folder, ['--plugin', 'docwalk.plugin.js']);
	expect(fs.readdirSync(marks)).toEqual(['ran']);
});
