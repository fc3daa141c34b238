import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {writeTree} from '../support/folder.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const consumer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docwalk-test-')));
const installed = path.join(consumer, 'node_modules/docwalk');

/** Packs a copy with no scripts, because `npm pack` would build again under the other tests. */
function pack(manifest) {
	const copy = path.join(consumer, 'copy');
	writeTree(copy, {'package.json': {...manifest, scripts: {}}});
	for (const name of manifest.files) fs.cpSync(path.join(repository, name), path.join(copy, name), {recursive: true});
	return path.join(copy, execFileSync('npm', ['pack', '--silent', '--offline'], {cwd: copy, encoding: 'utf8'}).trim());
}

/** What `npm install` would do, with the dependencies linked rather than fetched. */
beforeAll(() => {
	const manifest = JSON.parse(fs.readFileSync(path.join(repository, 'package.json'), 'utf8'));
	fs.mkdirSync(installed, {recursive: true});
	execFileSync('tar', ['xzf', pack(manifest), '--strip-components=1'], {cwd: installed});
	for (const name of [...Object.keys({...manifest.dependencies, ...manifest.optionalDependencies}), '@types/node']) {
		writeTree(consumer, {[`node_modules/${name}`]: {link: path.join(repository, 'node_modules', name)}});
	}
});

afterAll(() => fs.rmSync(consumer, {recursive: true, force: true}));

function node(...args) {
	const env = {...process.env, DOCWALK_CACHE_DIR: path.join(consumer, 'cache')};
	const {stdout, stderr} = spawnSync(process.execPath, args, {cwd: consumer, env, encoding: 'utf8'});
	return stderr + stdout;
}

const imports = `
	import * as docwalk from 'docwalk';
	import JsDocMaker from 'docwalk/short-jsdoc';
	import coddoc from 'docwalk/coddoc';`;

const requires = `
	const docwalk = require('docwalk');
	const JsDocMaker = require('docwalk/short-jsdoc');
	const coddoc = require('docwalk/coddoc');`;

test('each entry point works by import and by require, with Ink taken out of the package', () => {
	const dist = path.join(installed, 'dist');
	const files = fs.readdirSync(dist, {recursive: true}).filter(file => file.endsWith('.js'));
	const withInk = files.filter(file => fs.readFileSync(path.join(dist, file), 'utf8').includes('ink-box'));
	expect(withInk).not.toEqual([]);
	for (const file of withInk) fs.rmSync(path.join(dist, file));

	const use = `
		const maker = new JsDocMaker();
		maker.parseFile('// @module tea @class Pot');
		console.log(Object.keys(maker.data.classes)[0]);
		console.log(coddoc({dir: 'tea', formatter: coddoc.formatters.html}).includes('Holds tea.'));
		docwalk.load('tea').then(async project => {
			console.log(docwalk.search(project.api, 'cup')[0].label);
			const texts = await Promise.all(['json', 'markdown', 'html', 'ast', 'tree'].map(name => docwalk.format(project, name)));
			console.log(texts.every(text => text.includes('Holds tea.')));
		});`;
	writeTree(consumer, {
		'tea/cup.ts': '/** Holds tea. */\nexport class Cup {}',
		'use.mjs': imports + use,
		'use.cjs': requires + use,
	});
	for (const script of ['use.mjs', 'use.cjs']) expect(node(script)).toBe('tea.Pot\ntrue\nCup\ntrue\n');
});

test('import and require give the very same objects', () => {
	writeTree(consumer, {
		'same.mjs': `${imports}
			import {createRequire} from 'node:module';
			const require = createRequire(import.meta.url);
			console.log(docwalk.load === require('docwalk').load);
			console.log(JsDocMaker === require('docwalk/short-jsdoc'), coddoc === require('docwalk/coddoc'));`,
	});
	expect(node('same.mjs')).toBe('true\ntrue true\n');
});

/** Each `@ts-expect-error` fails the check if a type has decayed to `any`. */
const typedUse = `
	const plugin: docwalk.Plugin = {
		name: 'tea',
		tags: {leaf: (tag, notes) => void (notes.description = tag.text)},
		formatters: {count: {generate: async ({api}) => String(api.symbols.length)}},
	};
	const project: docwalk.Project = docwalk.fromSources({}, {plugins: [plugin]});
	export const found: docwalk.ApiSymbol[] = docwalk.lookUp(project.api, 'Cup');
	// @ts-expect-error
	docwalk.lookUp(project, 'Cup');

	const maker: JsDocMaker = new JsDocMaker();
	maker.recurseAST(node => node.children?.map(child => child.annotation.length));
	// @ts-expect-error
	maker.parseFile(1);

	coddoc.addTagHandler('leaf', (comment, symbol) => void (symbol.leaf = comment.trim()));
	export const text: string = coddoc({dir: '.', formatter: coddoc.formatters.markdown});
	// @ts-expect-error
	export const names: number[] = coddoc({dir: '.'}).classes.map(each => each.name);`;

const typedRequires = requires.replaceAll('const', 'import');

test.each([
	['nodenext', 'nodenext', {'typed.mts': imports, 'typed.cts': typedRequires}],
	['bundler', 'esnext', {'typed.ts': imports}],
	['node10', 'commonjs', {'typed.ts': typedRequires}],
])('the declarations serve TypeScript with %s resolution', (moduleResolution, module, headers) => {
	// Checking the declarations themselves is slow, and once is enough.
	const skipLibCheck = moduleResolution !== 'nodenext';
	const compilerOptions = {module, moduleResolution, target: 'es2022', lib: ['es2022'], strict: true, noEmit: true};
	writeTree(consumer, {
		...Object.fromEntries(Object.entries(headers).map(([file, header]) => [file, header + typedUse])),
		'tsconfig.json': {compilerOptions: {...compilerOptions, skipLibCheck}, files: Object.keys(headers)},
	});
	expect(node(path.join(repository, 'node_modules/typescript-5/bin/tsc'))).toBe('');
});
