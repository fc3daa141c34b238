import {execFile} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {promisify} from 'node:util';
import {describe, expect, test} from 'vitest';
import {cliFile, docwalk, environmentWith} from '../support/cli.js';
import {folderWith, type Tree, writeTree} from '../support/folder.js';

const link = (index: number) =>
	`import {Link${index - 1}} from './link${index - 1}.js';\n/** Link é ${index}. */\nexport class Link${index} extends Link${index - 1} {}\n`;

const chain: Tree = {
	...Object.fromEntries([1, 2, 3].map(index => [`link${index}.js`, link(index)])),
	'link0.ts': '/** The first. */\nexport class Link0 { size?: Missing }',
	'latin.js': Buffer.from('/** Café. */ export const cafe = 1;', 'latin1'),
	'binary.js': Buffer.alloc(64),
};

/** A project, and ways to print its model with and without a cache that lasts for the test. */
function project(tree: Tree = chain, ...args: string[]) {
	const root = folderWith(tree);
	const cache = folderWith();
	const json = (more: string[], env = {}) => {
		const {stdout, stderr, status} = docwalk(root, ['-f', 'json', ...args, ...more], {
			DOCWALK_CACHE_DIR: cache,
			...env,
		});
		expect(status, stderr).toBe(0);
		return stdout;
	};
	const cacheFiles = () => fs.readdirSync(cache).map(name => path.join(cache, name));
	return {
		root,
		cache,
		cacheFiles,
		cached: (env = {}) => json([], env),
		uncached: (env = {}) => json(['--no-cache'], env),
	};
}

test('uncached, cold and warm runs print the same bytes', () => {
	const {cached, uncached, cacheFiles} = project();
	const expected = uncached();
	expect(cacheFiles()).toEqual([]);
	expect(cached()).toBe(expected);
	expect(cacheFiles()).not.toEqual([]);
	expect(cached()).toBe(expected);
});

test('serial and parallel runs print the same bytes', () => {
	// Only workers take files of this size.
	const large = (name: string) => `/** ${'Words. '.repeat(40_000)}*/\nexport class ${name} {}`;
	const {cached, uncached} = project({...chain, 'large1.js': large('One'), 'large2.ts': large('Two')});
	const expected = uncached({DOCWALK_WORKERS: '0'});
	expect(uncached({DOCWALK_WORKERS: '3'})).toBe(expected);
	expect(cached({DOCWALK_WORKERS: '2'})).toBe(expected);
});

describe('the cache never changes a result', () => {
	test('after an edit that keeps the size and the time of the file', () => {
		const {root, cached, uncached} = project();
		const file = path.join(root, 'link2.js');
		fs.utimesSync(file, 1000, 1000);
		cached();
		fs.writeFileSync(file, link(2).replace('é', 'ü'));
		fs.utimesSync(file, 1000, 1000);
		expect(cached()).toContain('Link ü 2');
		expect(cached()).toBe(uncached());
	});

	test('after a change to tsconfig.json alone', () => {
		const {root, cached, uncached} = project({
			...chain,
			'app.js': "import {Link1} from 'one';\nexport class App extends Link1 {}",
		});
		const before = cached();
		writeTree(root, {'tsconfig.json': {compilerOptions: {paths: {one: ['./link1']}}}});
		expect(cached()).toBe(uncached());
		expect(uncached()).not.toBe(before);
	});

	test('after a change of dialect', () => {
		const {root, cache, cached} = project({'a.js': '// @module shop\n// @class Till'});
		expect(cached()).toContain('Till');
		expect(docwalk(root, ['--dialect', 'jsdoc'], {DOCWALK_CACHE_DIR: cache}).stdout).not.toContain('Till');
	});

	test.each([
		['cut short', (text: string) => text.slice(0, text.length / 2)],
		['altered but well formed', (text: string) => text.replace('The first', 'The worst')],
		['emptied', () => ''],
	])('when its files are %s', (_, damage) => {
		const {cached, cacheFiles} = project();
		const expected = cached();
		for (const file of cacheFiles()) fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
		expect(cached()).toBe(expected);
	});

	test('when it cannot be written', () => {
		const {root, cached, uncached} = project();
		expect(cached({DOCWALK_CACHE_DIR: path.join(root, 'link1.js/cache')})).toBe(uncached());
	});

	test('when several runs write it at once', async () => {
		const {root, cache, cached, uncached} = project();
		const options = {cwd: root, env: environmentWith({DOCWALK_CACHE_DIR: cache})};
		const runs = await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, [cliFile], options)));
		expect(new Set([...runs.map(run => run.stdout), cached()])).toEqual(new Set([uncached()]));
	});
});
