import {expect, test} from 'vitest';
import {pagesOf} from '../../render/terminal/shown.js';

test('comments inside a type are shown without the checker, for a parameter, a result and a property', () => {
	const pages =
		pagesOf(`export function bake(options: {/** In the heat. */ minutes: number}): {/** Warms. */ heat(to: number): void} {}
		export interface Bakery {
			hours: {week: {/** Unlocks. */ opens: number}};
		}`);
	expect(pages.symbol('bake')).toMatch(
		/│ minutes: number\n {2}│ {3}In the heat\..*│ heat\(to: number\): void\n {2}│ {3}Warms\./s,
	);
	expect(pages.symbol('Bakery#hours')).toContain('week.opens: number\n  Unlocks.');
});

test('the choices of a union have their comments', () => {
	const page = pagesOf("export type Mode =\n/** Quick. */\n| 'fast'\n| 'slow';").symbol('Mode');
	expect(page).toContain("Choices\n'fast'\n  Quick.\n'slow'");
});

test.each(['keyof Pen', 'Promise<Pen>', "Pick<Pen, 'ink'>", '(pen: Pen) => void'])(
	'no fields are guessed for %s',
	type => {
		const source = `export interface Pen {nib: number; ink: string}\nexport function use(it: ${type}): void {}`;
		expect(pagesOf(source).symbol('use')).not.toContain('nib');
	},
);

test('a tag for a destructured field describes that field, and the pattern gives its default', () => {
	const page = pagesOf(`export interface Props {tint: string; count: number}
		/** @param tint Of the dot. */
		export function badge({tint, count = 3}: Props): void {}`).symbol('badge');
	expect(page).toContain('│ tint: string\n  │   Of the dot.\n  │ count: number = 3');
});

test('a default that is a sentence is shown as prose', () => {
	const page = pagesOf(
		'export const home = 1;\nexport interface Clock {\n/** @defaultValue What {@link home} holds */\nzone?: string}',
	);
	expect(page.symbol('Clock#zone')).toContain('Default  What home holds');
});

test('overloads with copies of one comment say its tags once', () => {
	const comment = '/** Keeps.\n * @version 16\n * @see https://example.com */';
	const page = pagesOf(
		`${comment} export declare function keep(): void;\n${comment} export declare function keep(a: 1): void;`,
	);
	expect(page.symbol('keep').match(/Keeps|@version|example\.com/g)).toHaveLength(3);
});
