import fs from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import coddoc from '../../source/compat/coddoc/index.js';
import JsDocMaker from '../../source/compat/short-jsdoc/index.js';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const asJson = value => JSON.parse(JSON.stringify(value));

describe("short-jsdoc's command line", () => {
	const oven = '// @module bakery @class Oven Bakes. @method load @param {Array<Tin>} tins\n// @class Tin';

	test('-f ast and --json-output print what JsDocMaker parses', () => {
		const folder = folderWith({'src/oven.js': oven});
		const maker = new JsDocMaker();
		maker.parseFile(oven, 'oven.js');
		const {stdout} = docwalk(folder, ['src', '-f', 'ast']);
		expect(JSON.parse(stdout)).toEqual({...asJson(maker.data), projectMetadata: {name: 'src'}});
		expect(docwalk(folder, ['--input', 'src', '--json-output']).stdout).toBe(stdout);
	});

	test('-f ast restates JSDoc and TypeScript, ready to be post-processed', () => {
		const folder = folderWith({
			'tin.ts':
				'export class Tin {}\nexport class Tray extends Tin {\n/** Adds one. */\nstatic add(tin: Tin): Tray {} }',
		});
		const maker = new JsDocMaker();
		maker.data = JSON.parse(docwalk(folder, ['-f', 'ast']).stdout);
		maker.postProccessBinding();
		const {'__DefaultModule.Tin': tin, '__DefaultModule.Tray': tray} = maker.data.classes;
		expect(tray.extends).toBe(tin);
		expect(tray.methods.add).toMatchObject({text: 'Adds one.', modifiers: ['static']});
		expect(tray.methods.add.params[0].type).toBe(tin);
		expect(tray.methods.add.returns.type).toBe(tray);
	});

	test('--input with --output writes a site', () => {
		const folder = folderWith({'src/oven.js': oven, 'lib/mill.js': '// @module mill @class Stone Grinds.'});
		expect(docwalk(folder, ['--input', 'src,lib', '--output', 'site']).status).toBe(0);
		const page = fs.readFileSync(path.join(folder, 'site/index.html'), 'utf8');
		for (const text of ['Bakes.', 'Grinds.']) expect(page).toContain(text);
	});
});

describe("coddoc's command line", () => {
	const files = {
		'lib/lion.js': '/** A big cat.\n * @constructor */\nfunction Lion() {}',
		'lib/seal.js': '/** Swims.\n * @constructor */\nfunction Seal() {}',
	};

	test('-d alone and -f tree print the tree', () => {
		const folder = folderWith(files);
		const {stdout} = docwalk(folder, ['-d', './lib']);
		expect(JSON.parse(stdout)).toEqual(asJson(coddoc({dir: path.join(folder, 'lib')})));
		expect(JSON.parse(stdout).classes).toHaveLength(2);
		expect(docwalk(folder, ['lib', '-f', 'tree']).stdout).toBe(stdout);
	});

	test.each([
		['markdown', /^# /],
		['html', /^<!doctype html>/i],
	])('-f %s prints the files that -p chooses', (format, opening) => {
		const {stdout} = docwalk(folderWith(files), ['-d', './lib', '-f', format, '-p', 'lion\\.js$']);
		expect(stdout).toMatch(opening);
		expect(stdout).toContain('A big cat.');
		expect(stdout).not.toContain('Swims.');
	});

	test('a formatter module may write files of its own, and print nothing', () => {
		const folder = folderWith({
			...files,
			'pages.cjs': `exports.generate = tree => {
				for (const {name, description} of tree.getClasses()) require('node:fs').writeFileSync(name + '.txt', description);
			};`,
		});
		expect(docwalk(folder, ['-d', 'lib', '-f', './pages.cjs'])).toEqual({stdout: '', stderr: '', status: 0});
		expect(fs.readFileSync(path.join(folder, 'Seal.txt'), 'utf8')).toBe('Swims.');
	});
});
