import {describe, expect, test} from 'vitest';
import {found, reasonsIn} from '../found.js';

const shape = '/** A shape. */\nexport class Shape {}\n';
const bare = 'export class Shape {}\n';

describe('build output', () => {
	test.each(['dist', 'build', 'lib', 'out', 'esm'])('in %s is skipped when it repeats the sources', name => {
		const input = found({'src/shape.ts': shape, [`${name}/bundle.js`]: shape});
		expect(input.files).toEqual(['src/shape.ts']);
		expect(reasonsIn(input)).toEqual({[name]: 'build output'});
	});

	test.each(['build', 'lib', 'types'])('is not assumed of a %s folder with code of its own', name => {
		const tree = {'src/index.js': shape, [`${name}/index.js`]: 'export function release() {}'};
		expect(found(tree).files).toHaveLength(2);
	});

	test('is assumed of a types folder only when that holds declarations', () => {
		expect(found({'src/shape.js': shape, 'types/shape.d.ts': shape}).files).toEqual(['src/shape.js']);
		expect(found({'src/shape.js': shape, 'types/shape.js': shape}).files).toHaveLength(2);
	});

	test('is read when it is all there is, in its best-documented form', () => {
		const tree = {'dist/cjs/shape.js': bare, 'dist/esm/shape.js': bare, 'dist/types/shape.d.ts': shape};
		expect(found(tree).files).toEqual(['dist/types/shape.d.ts']);
	});

	test('is found in each package of a workspace', () => {
		const tree = {
			'a/package.json': {},
			'a/src/shape.js': shape,
			'a/dist/a.js': '',
			'b/package.json': {},
			'b/dist/b.js': '',
		};
		expect(found(tree).files).toEqual(['a/src/shape.js', 'b/dist/b.js']);
	});

	test('is found when it was compiled into the top of the package', () => {
		const tree = {'src/index.ts': '', 'src/v2/shape.ts': shape, 'index.js': '', 'v2/shape.js': bare, 'own.js': ''};
		expect(found(tree).files).toEqual(['own.js', 'src/index.ts', 'src/v2/shape.ts']);
	});

	test('includes a bundle that lies beside the sources', () => {
		expect(found({'src/shape.js': shape, 'shapes.js': shape + '\n'.repeat(30_000)}).files).toEqual(['src/shape.js']);
	});

	test('is found beside any src folder', () => {
		const tree = {'index.js': '', 'plugins/a/src/shape.js': shape, 'plugins/a/dist/a.js': shape};
		expect(found(tree).files).toEqual(['index.js', 'plugins/a/src/shape.js']);
	});

	test('includes the one-function modules of a library whose main file holds them all', () => {
		const functions = Array.from({length: 30}, (_, index) => [`step${index}.js`, `function step${index}() {}\n`]);
		const whole = functions.map(([, text]) => text).join('') + '\n'.repeat(30_000);
		const tree = {...Object.fromEntries(functions), 'package.json': {main: 'all.js'}};
		expect(found({...tree, 'all.js': whole}).files).toEqual(['all.js']);
		expect(found({...tree, 'all.js': `require('./step1');\n${whole}`}).files).toHaveLength(31);
	});

	test('does not include declarations that are the better documented', () => {
		expect(found({'lib/shape.js': bare, 'types/index.d.ts': shape}).files).toHaveLength(2);
	});

	test('does not include a lib folder that merely shares a name with other code', () => {
		expect(found({'app/shape.js': shape, 'lib/shape.js': shape}).files).toHaveLength(2);
	});
});

describe('of files with one stem', () => {
	test('TypeScript wins over what was compiled from it', () => {
		expect(found({'a.ts': bare, 'a.js': shape, 'a.d.ts': shape}).files).toEqual(['a.ts']);
	});

	test('the better documented of code and declarations wins, and the declarations at a tie', () => {
		const tree = {'a.js': shape, 'a.d.ts': bare, 'b.js': shape, 'b.cjs': shape, 'b.d.ts': shape, 'b.d.cts': shape};
		expect(found(tree).files).toEqual(['a.js', 'b.d.ts']);
	});

	test('code with types in its comments wins over declarations made from it, but not over ones with more', () => {
		const comment = '/**\n * Grows.\n * @param {number} by\n */';
		const code = `${comment}\nexport function grow(by) {}`;
		const made = `${comment}\nexport function grow(by: number): void;\n/** - One. */\nexport type A = 1;`;
		const written = `${made}\nexport interface Options {}`;
		expect(found({'a.js': code, 'a.d.ts': made, 'b.js': code, 'b.d.ts': written}).files).toEqual(['a.js', 'b.d.ts']);
	});

	test('a large module is no bundle for having declarations beside it', () => {
		const code = `/** @returns {Big} */\nexport class Big {}\n${'// more\n'.repeat(3000)}`;
		const tree = {'big.js': code, 'big.d.ts': code, 'source/shape.js': shape};
		expect(found(tree).files).toEqual(['big.js', 'source/shape.js']);
	});

	test('a package that has many modules in both forms is read in one of them', () => {
		const names = [...'abcdefgh'];
		const forms = (name: string) => [
			[`${name}.js`, name === 'a' ? shape : bare],
			[`${name}.mjs`, bare],
			[`${name}.umd.js`, bare],
			[`${name}.d.ts`, name === 'a' ? bare : `/** About ${name}. */ ${bare}`],
		];
		expect(found(Object.fromEntries(names.flatMap(forms))).files).toEqual(names.map(name => `${name}.d.ts`));
	});

	test('both stay when they declare different things', () => {
		expect(found({'a.ts': shape, 'a.js': 'export class Other {}'}).files).toEqual(['a.js', 'a.ts']);
	});
});
