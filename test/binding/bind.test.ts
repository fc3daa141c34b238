import {expect, test} from 'vitest';
import {bind} from '../../source/binding/bind.js';
import {readFacts} from '../../source/declarations/read-facts.js';

const sources = {
	'index.ts': `
		import type {Blade} from 'saws';
		export {/** Cuts wood. */ saw} from 'saws';
		/** All about drills. */
		export * as drills from './drills.ts';
		export function sharpen(blade: Blade): void {}
		declare module 'saws' { interface Blade { isSharp: boolean } }`,
	'saws.ts': 'export interface Blade { teeth: number }\nexport function saw(): void {}',
	'drills.ts': 'export function drill(): void {}',
};
const resolveImport = (_, specifier) => (specifier === 'saws' ? 'saws.ts' : specifier.slice(2));

function symbolsOf(...files) {
	const facts = files.map(path => readFacts({path, text: sources[path]}, {}));
	return bind(facts, {resolveImport}).model.symbols;
}

test('a part of a package has no symbol that the whole lacks, and takes no unread file for another package', () => {
	const describe = ({id, kind, description}) => `${id} ${kind} ${description}`;
	const part = symbolsOf('index.ts');
	expect(part.map(({id}) => id)).toEqual(['index.ts', 'index.ts:drills', 'index.ts:sharpen']);
	expect(symbolsOf(...Object.keys(sources)).map(describe)).toEqual(expect.arrayContaining(part.map(describe)));
	expect(part[2].signatures[0].params[0].type.links).toEqual([{name: 'Blade', start: 0}]);
});

test('the whole package has what the part waited for', () => {
	const whole = new Map(symbolsOf(...Object.keys(sources)).map(symbol => [symbol.id, symbol]));
	expect(whole.get('saws.ts:saw').description).toBe('Cuts wood.');
	expect(whole.has('saws.ts:Blade#isSharp')).toBe(true);
	expect(whole.get('index.ts:drills').exports).toEqual([{name: 'drill', target: 'drills.ts:drill'}]);
});
