import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith, type Tree, writeTree} from '../support/folder.js';

const shapes = {'round.js': 'export class Round {}', 'square.js': 'export class Square {}'};

/** The text of every file that a run executes, in any thread, as V8's coverage lists them. */
function codeRunBy(folder: string, args: string[], env = {}): Map<string, string> {
	const reports = folderWith();
	expect(docwalk(folder, args, {...env, NODE_V8_COVERAGE: reports}).status).toBe(0);
	const files = fs
		.readdirSync(reports)
		.flatMap(name => JSON.parse(fs.readFileSync(path.join(reports, name), 'utf8')).result)
		.flatMap(({url}) => (url.startsWith('file:') ? fileURLToPath(url) : []));
	return new Map(files.map(file => [file, fs.readFileSync(file, 'utf8')]));
}

const hasGrammar = (code: Map<string, string>) => [...code.keys()].some(file => file.includes('/tree-sitter'));
const hasBundled = (code: Map<string, string>, name: string) =>
	[...code.values()].some(text => text.includes(`node_modules/${name}/`));

test('--show loads no Ink, and on a warm start no grammar', () => {
	const [folder, env] = [folderWith(shapes), {DOCWALK_CACHE_DIR: folderWith()}];
	expect(hasGrammar(codeRunBy(folder, ['--show', 'Round'], env))).toBe(true);
	const warm = codeRunBy(folder, ['--show', 'Round'], env);
	expect(hasGrammar(warm)).toBe(false);
	expect(['meow', 'ink', 'react', 'handlebars'].filter(name => hasBundled(warm, name))).toEqual(['meow']);
});

test('after one edit, one file is parsed', () => {
	const tools = folderWith({'log.mjs': 'export default {preprocess: (_, {file}) => console.error(file)};'});
	const [folder, env] = [folderWith(shapes), {DOCWALK_CACHE_DIR: folderWith()}];
	const parsed = () => docwalk(folder, ['--plugin', path.join(tools, 'log.mjs')], env).stderr.match(/.+/g) ?? [];
	expect(parsed().sort()).toEqual(['round.js', 'square.js']);
	expect(parsed()).toEqual([]);
	writeTree(folder, {'round.js': 'export class Oval {}'});
	expect(parsed()).toEqual(['round.js']);

	fs.appendFileSync(path.join(tools, 'log.mjs'), '// Another plugin now.');
	expect(parsed().sort()).toEqual(['round.js', 'square.js']);
});

test.each<[string, string, Tree]>([
	['no worker for a small input', '', shapes],
	['a worker for a large input', 'worker\n', {'long.js': `// ${'word '.repeat(300_000)}`}],
])('there is %s', (_, expected, tree) => {
	const tools = folderWith({'log.cjs': "process.on('worker', () => console.error('worker'));"});
	const env = {NODE_OPTIONS: `--require "${path.join(tools, 'log.cjs')}"`};
	expect(docwalk(folderWith(tree), [], env).stderr).toBe(expected);
});
