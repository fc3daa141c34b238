import {expect, test} from 'vitest';
import {modelOf} from '../../support/sketch.js';

const symbolIn = (text, name) => modelOf({'a.ts': text}).symbols.find(symbol => symbol.name === name);

test("a lone call signature's comment is kept beside its interface's, and otherwise describes the interface", () => {
	const call = '{\n/** By name. */\n(name: string): void\n}';
	const both = symbolIn(`/** Finds. */\nexport interface Find ${call}`, 'Find');
	expect([both.description, both.signatures[0].description]).toEqual(['Finds.', 'By name.']);
	const alone = symbolIn(`export interface Find ${call}`, 'Find');
	expect([alone.description, alone.signatures[0].description]).toEqual(['By name.', undefined]);
});

test('an internal overload is left out, unless there is no public one', () => {
	const secret = '/**\n * Secret.\n * @internal\n */\nexport function coil(turns: number): void;\n';
	const mixed = symbolIn(`${secret}/** Winds. */\nexport function coil(): void;`, 'coil');
	expect([mixed.description, mixed.modifiers, mixed.signatures.map(({params}) => params)]).toEqual([
		'Winds.',
		['exported'],
		[[]],
	]);
	expect(symbolIn(secret, 'coil').modifiers).toContain('internal');
});
