import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith, type Tree, writeTree} from '../support/folder.js';

const shapes = {'round.js': 'export class Round {}', 'square.js': 'export class Square {}'};

/** The files that a run loads in any thread, and the bundled modules that it executes, as V8's coverage lists them. */
function codeRunBy(folder: string, args: string[], env = {}): string[] {
	const reports = folderWith();
	expect(docwalk(folder, args, {...env, NODE_V8_COVERAGE: reports}).status).toBe(0);
	return fs
		.readdirSync(reports)
		.flatMap(name => JSON.parse(fs.readFileSync(path.join(reports, name), 'utf8')).result)
		.flatMap(({url, functions}) => [
			url,
			// esbuild wraps a module that is loaded on demand in a function that has the module's path for a name.
			...functions.filter(({ranges}) => ranges[0].count > 0).map(({functionName}) => functionName),
		]);
}

const hasRun = (code: string[], name: string) => code.some(each => each.includes(`node_modules/${name}/`));
const hasGrammar = (code: string[]) => hasRun(code, 'tree-sitter-javascript');

test('--show loads no Ink, and on a warm start no grammar', () => {
	const [folder, env] = [folderWith(shapes), {DOCWALK_CACHE_DIR: folderWith()}];
	expect(hasGrammar(codeRunBy(folder, ['--show', 'Round'], env))).toBe(true);
	const warm = codeRunBy(folder, ['--show', 'Round'], env);
	expect(hasGrammar(warm)).toBe(false);
	expect(['marked', 'ink', 'react', 'handlebars'].filter(name => hasRun(warm, name))).toEqual(['marked']);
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
