import {describe, expect, test} from 'vitest';
import {found, reasonsIn} from '../found.js';

const minified = 'function a(b){return c=d(b),e(c)};'.repeat(300);

describe('in a folder', () => {
	test('every source extension counts, in any letter case and at any depth', () => {
		const files = ['A.JS', 'b.jsx', 'c.mjs', 'd.cjs', 'deep/er/e.ts', 'f.TSX', 'g.d.ts', 'h.mts', 'é è/i j.cts'];
		const tree = Object.fromEntries([...files, 'notes.md', 'data.json'].map(file => [file, '']));
		expect(found(tree).files).toEqual(files);
	});

	test('dependencies, tests, hidden and minified files are skipped, each with its reason', () => {
		const input = found({
			'package.json': {},
			'a.js': '',
			'a.test.js': '',
			'a.min.js': '',
			'vendor.js': minified,
			'vite.config.ts': '',
			'.cache/a.js': '',
			'node_modules/x/index.js': '',
			'src/__tests__/a.js': '',
			'src/testing/spec/a.js': '',
			'test/a.js': '',
		});
		expect(input.files).toEqual(['a.js', 'src/testing/spec/a.js']);
		expect(reasonsIn(input)).toEqual({
			'a.test.js': 'tests',
			'a.min.js': 'minified',
			'vendor.js': 'minified',
			'vite.config.ts': 'tool configuration',
			'.cache': 'hidden',
			node_modules: 'dependencies',
			'src/__tests__': 'tests',
			test: 'tests',
		});
	});

	test('a long comment or table is not taken for minified code', () => {
		const tree = {'a.js': '', 'comment.js': `/** ${'word '.repeat(9000)}*/`, 'table.js': `x=[${'1,'.repeat(9000)}]`};
		expect(found(tree).files).toEqual(['a.js', 'comment.js', 'table.js']);
	});

	test('the nearest .gitignore decides', () => {
		const input = found({
			'.gitignore': '\uFEFF*.gen.js\r\n/private/\r\n',
			'a.gen.js': '',
			'private/a.js': '',
			'src/.gitignore': '!kept.gen.js',
			'src/kept.gen.js': '',
			'src/other.gen.js': '',
			'src/private/a.js': '',
		});
		expect(input.files).toEqual(['src/kept.gen.js', 'src/private/a.js']);
	});

	test("the repository's .gitignore holds in a folder inside it", () => {
		const tree = {'.git/HEAD': '', '.gitignore': '*.gen.js', 'src/a.js': '', 'src/b.gen.js': ''};
		expect(found(tree, ['src']).files).toEqual(['a.js']);
	});
});

describe('a path given explicitly', () => {
	test.each([
		['an ignored folder', 'out', ['a.js']],
		['a folder of tests', 'test', ['a.test.js']],
		['a folder in node_modules', 'node_modules/x', ['index.js']],
		['a minified file', 'a.min.js', ['a.min.js']],
		['a file with no extension', 'bin/tool', ['tool']],
	])('is read even if it is %s', (_, given, files) => {
		const names = ['out/a.js', 'test/a.test.js', 'node_modules/x/index.js', 'a.min.js', 'bin/tool', '.git/HEAD'];
		const tree = {...Object.fromEntries(names.map(name => [name, ''])), '.gitignore': 'out\nnode_modules'};
		expect(found(tree, [given]).files).toEqual(files);
	});

	test('shares a root with the others, and overlaps count once', () => {
		const input = found({'p/a/x.js': '', 'p/b/y.js': '', 'p/b/y.test.js': ''}, [
			'p/a',
			'p/b',
			'p/b/y.js',
			'p/b/y.test.js',
		]);
		expect(input.files).toEqual(['a/x.js', 'b/y.js', 'b/y.test.js']);
		expect(input.skipped).toEqual([]);
	});

	test('that is missing or holds no sources is a wrong call', () => {
		expect(() => found({}, ['nowhere'])).toThrow('nowhere: no such file, folder or installed package');
		expect(() => found({'test/a.js': ''})).toThrow('.: no JavaScript or TypeScript source files (skipped: tests)');
	});
});

describe('narrowing', () => {
	const tree = {'src/a.js': '', 'src/b.ts': '', 'src/old/c.js': '', 'src/deep/old/d.js': ''};

	test.each([
		['old', ['a.js', 'b.ts']],
		['./old/', ['a.js', 'b.ts', 'deep/old/d.js']],
		['old/**', ['a.js', 'b.ts', 'deep/old/d.js']],
		['src/old/**', ['a.js', 'b.ts', 'deep/old/d.js']],
		['*.js', ['b.ts']],
		['**/{a,d}.js', ['b.ts', 'old/c.js']],
	])('--exclude %s', (glob, files) => {
		expect(found(tree, ['src'], {exclude: [glob]}).files).toEqual(files);
	});

	test('a pattern that matches only tests reads them', () => {
		const tree = {'shape.js': '', 'shape.test.js': '', 'test/shape.js': ''};
		expect(found(tree, [], {pattern: /test/}).files).toEqual(['shape.test.js', 'test/shape.js']);
		expect(found(tree, [], {pattern: /shape/}).files).toEqual(['shape.js']);
	});

	test('a pattern is tried on the whole path, and keeps no state between files', () => {
		expect(found(tree, ['src'], {pattern: /old\//g}).files).toEqual(['deep/old/d.js', 'old/c.js']);
	});
});

describe('links', () => {
	test('are followed, but a file reached twice is read once, under its real path', () => {
		const tree = {'p/a': {link: 'z'}, 'p/z/x.js': '', 'p/outer': {link: '../q'}, 'q/y.js': ''};
		expect(found(tree, ['p']).files).toEqual(['outer/y.js', 'z/x.js']);
	});

	test('that dangle or loop cost only themselves', () => {
		const input = found({
			'a.js': '',
			'gone.js': {link: 'nowhere.js'},
			'self.js': {link: 'self.js'},
			'sub/up': {link: '..'},
			'picture.png': {link: 'nowhere.png'},
		});
		expect(input.files).toEqual(['a.js']);
		expect(input.diagnostics.map(({file, code}) => `${file} ${code}`)).toEqual([
			'gone.js dangling-link',
			'self.js link-loop',
			'sub/up link-loop',
		]);
	});
});
