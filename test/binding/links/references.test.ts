import {expect, test} from 'vitest';
import {bind} from '../../../source/binding/bind.js';
import {readFacts} from '../../../source/declarations/read-facts.js';
import {splitInlineTags} from '../../../source/model/inline-tags.js';

const farm = {
	'tools/plough.ts': `
		export class Plough {
			constructor() {}
			/** Cuts one furrow. */
			cut(): void;
			/**
			 * Cuts several. {@label MANY}
			 * @param count How many.
			 */
			cut(count: number): void;
			cut(count?: number) {}
			static depth = 1;
			depth = 2;
			'two words' = 3;
		}
		/**
		 * A type.
		 * @remarks Handle with care.
		 */
		export interface Seed {}
		export const Seed = 1;
	`,
};

function planWith(comment, code = 'export function plan(times: number): void {}') {
	const sources = {...farm, 'plan.ts': `import {bale} from 'hay';\n/** ${comment} */\n${code}`};
	const facts = Object.entries(sources).map(([path, text]) => readFacts({path, text}, {}));
	const resolveImport = (_, specifier) => (specifier === './tools/plough' ? 'tools/plough.ts' : undefined);
	const {model} = bind(facts, {resolveImport, packageName: '@farm/tools'});
	const plan = model.symbols.find(({id}) => id === 'plan.ts:plan');
	return {plan, problems: model.diagnostics.map(({message}) => message)};
}

test.each([
	['(Plough:class)', 'Plough'],
	['Plough:class', 'Plough'],
	['plough!Plough', 'Plough'],
	['"tools/plough"!Plough:class', 'Plough'],
	['./tools/plough#Plough', 'Plough'],
	['@farm/tools#Plough.cut', 'Plough#cut'],
	['@farm/tools!Plough#cut:member(1)', 'Plough#cut'],
	['#Plough', 'Plough'],
	['(Plough.cut:2)', 'Plough#cut'],
	['Plough.(cut:MANY)', 'Plough#cut'],
	['Plough.cut:1', 'Plough#cut'],
	['(Plough:class).(depth:static)', 'Plough.depth'],
	['Plough.(depth:instance)', 'Plough#depth'],
	['Plough."two words"', 'Plough#two words'],
	['(Plough:constructor)', 'Plough#constructor'],
	['(Seed:interface)', 'Seed'],
	['(Seed:variable)', 'Seed(variable)'],
	['Seed:var', 'Seed(variable)'],
])('{@link %s} leads to %s', (name, id) => {
	const {plan, problems} = planWith(`{@link ${name}}`);
	expect(plan.links).toEqual([{name, target: `tools/plough.ts:${id}`}]);
	expect(problems).toEqual([]);
});

test.each([
	['@barn/doors#Latch.lift', '@barn/doors', 'Latch.lift'],
	['barn!Latch#lift:member', 'barn', 'Latch.lift'],
	['hay#Fork', 'hay', 'Fork'],
	['@barn/doors#', '@barn/doors', ''],
])('{@link %s} leads into another package', (name, module, exported) => {
	expect(planWith(`{@link ${name}}`).plan.links).toEqual([{name, external: {module, name: exported}}]);
});

test('a global reference skips what the file declares', () => {
	const {plan} = planWith('{@link !Map}', 'export function plan() {}\nexport class Map {}');
	expect(plan.links[0].builtIn).toBe(true);
});

test('a reference that a module cannot answer is reported, and a page of a site is not', () => {
	expect(planWith('{@link plough!Harrow} {@link guide/setup#first}').problems).toEqual([
		'unresolved link "plough!Harrow": "plough" does not have it',
	]);
});

test('a reference is shown as the name in it', () => {
	const texts = splitInlineTags(
		'{@link (Plough:class)}{@link @farm/tools#Plough.cut}{@link cut(a, b)}{@link event:READY}',
	);
	expect(texts.map(({text}) => text)).toEqual(['Plough', 'Plough.cut', 'cut(a, b)', 'event:READY']);
});

test.each(['(Plough.cut:2)', 'Plough.(cut:MANY)'])('{@inheritDoc %s} copies that overload', reference => {
	const {plan} = planWith(`{@inheritDoc ${reference}}`);
	expect(plan.description).toMatch(/^Cuts several\./);
	expect(plan.signatures[0].params[0].description).toBe('How many.');
});

test('{@inheritDoc} copies the remarks, and follows a chain in any order', () => {
	const {plan} = planWith(
		'{@inheritDoc later}',
		'export function plan() {}\n/** {@inheritDoc (Seed:interface)} */\nexport function later() {}',
	);
	expect(plan.description).toBe('A type.');
	expect(plan.tags.map(({tag, text, file}) => [tag, text, file])).toEqual([
		['remarks', 'Handle with care.', 'tools/plough.ts'],
	]);
});

test('an overload inherits from another of its own symbol', () => {
	const code = 'export function plan(): void;\n/** {@inheritDoc (plan:1)} */\nexport function plan(day: number): void;';
	expect(planWith('Plans.', code).plan.signatures.map(({description}) => description)).toEqual(['Plans.', 'Plans.']);
});
