import {expect, test} from 'vitest';
import {answerTo, memberLines, projectWith} from '../ask.js';

const membersIn = async (tree, typed) => memberLines((await answerTo(await projectWith(tree), typed)).members);

test('a mapped type has the members that it keeps, with their comments', async () => {
	const project = await projectWith(`
		interface Pen { /** The tip. */ nib: number; /** The filling. */ ink: string }
		export type Picked = Pick<Pen, 'nib'>;
		export type Rest = Partial<Omit<Pen, 'nib'>> & { /** On top. */ cap: boolean };
		export type Counts = Record<'a' | 'b', number>;`);
	expect(memberLines((await answerTo(project, 'Picked')).members)).toEqual(['nib: number // The tip.']);
	expect(memberLines((await answerTo(project, 'Rest')).members)).toEqual([
		'ink?: string // The filling.',
		'cap: boolean // On top.',
	]);
	expect(memberLines((await answerTo(project, 'Counts')).members)).toEqual(['a: number', 'b: number']);
});

test('inherited members have the type arguments put in, and name their owner and symbol', async () => {
	const project = await projectWith(`
		export class Box<Item> {
			/** Removes one. */
			take(): Item { return null!; }
		}
		export class Egg {}
		export class EggBox extends Box<Egg> { static dozen = 12 }`);
	const {members, extends: bases} = await answerTo(project, 'EggBox');
	expect(memberLines(members)).toEqual(['take(): Egg // Removes one.', 'static dozen: number']);
	expect(members[0]).toMatchObject({owner: {name: 'Box'}, declaration: {line: 4, target: 'index.ts:Box#take'}});
	expect(members[0].signatures[0].returns.type.links).toMatchObject([{name: 'Egg', start: 0, target: 'index.ts:Egg'}]);
	expect(bases.map(({text}) => text)).toEqual(['Box<Egg>']);
});

test('private and internal members are left out, and protected ones are only on the class', async () => {
	const text = `
		export class Safe { #code = 1; private key = 2; protected hinge = 3; /** @internal */ dial = 4; open = true }
		export declare const safe: Safe;`;
	expect(await membersIn(text, 'Safe')).toEqual(['hinge: number', 'open: boolean']);
	expect(await membersIn(text, 'safe')).toEqual(['open: boolean']);
});

test('a field that is written as a function is a method, with the signature of its declared type', async () => {
	const text = 'type Save = (draft: string) => void; export class Desk { save: Save = () => {}; onSave?: Save }';
	expect(await membersIn(text, 'Desk')).toEqual(['save(draft: string): void', 'onSave?: Save']);
});

test('a default comes from its tag, and an override without a comment has the one it overrides', async () => {
	const text = `
		interface Base { /** How long to wait. */ delay: number | string }
		export interface Options extends Base { delay: number; /** @defaultValue \`3\` */ tries?: number | undefined }`;
	expect(await membersIn(text, 'Options')).toEqual(['delay: number // How long to wait.', 'tries?: number = 3']);
});

test("the platform's members are marked, and have only a name", async () => {
	const project = await projectWith('export class Bell extends EventTarget { ring(): void {} }');
	const {members} = await answerTo(project, 'Bell');
	expect(members.find(({name}) => name === 'ring').owner.platform).toBeUndefined();
	expect(members.find(({name}) => name === 'dispatchEvent').owner).toEqual({name: 'EventTarget', platform: true});
	expect((await answerTo(project, 'Bell.dispatchEvent')).signatures[0].params[0].name).toBe('event');
});

test('a member of a union has the comment of the base that its choices share', async () => {
	const text = `
		interface State { /** Whether it is over. */ done: boolean }
		interface Busy extends State { /** No. */ done: false }
		interface Over extends State { /** Yes. */ done: true }
		export type Result = Busy | Over;`;
	expect(await membersIn(text, 'Result')).toEqual(['done: boolean // Whether it is over.']);
});

test("a union's choices come in the order of writing, each with its comment", async () => {
	const project = await projectWith(`
		/** A round one. */
		interface Circle { radius: number }
		type Size = /** Very big. */ 'huge' | 'big';
		export type Shape =
			/** No shape. */
			| 'none'
			| 'line' // Flat.
			| Circle
			| Size;`);
	const {choices} = await answerTo(project, 'Shape');
	expect(choices.map(({type, description}) => `${type.text} ${description}`)).toEqual([
		"'none' No shape.",
		"'line' Flat.",
		'Circle A round one.',
		"'huge' Very big.",
		"'big' ",
	]);
	expect(memberLines(choices[2].fields)).toEqual(['radius: number']);
});

test('members and links lead into other packages, which can be asked about in turn', async () => {
	const project = await projectWith({
		'index.ts': "import {Engine} from 'motor'; export class Car extends Engine {}",
		'node_modules/motor/package.json': {name: 'motor', types: 'index.d.ts'},
		'node_modules/motor/index.d.ts': `export interface Fuel { litres: number }
			export class Engine { /** See {@link Fuel}. */ fill(fuel: Fuel): this }`,
	});
	const fill = await answerTo(project, 'Car.fill');
	expect(fill.declaration).toMatchObject({package: 'motor', line: 2});
	expect(fill.signatures[0].params[0].type.links[0].declaration).toMatchObject({
		package: 'motor',
		name: 'Fuel',
		line: 1,
	});
	expect(fill.links).toMatchObject([{name: 'Fuel', declaration: {line: 1}}]);
});

test('JavaScript has inferred types, marked so, but a comment is never overruled', async () => {
	const project = await projectWith({
		'till.js': `
			export function createTill() {
				return {
					total: 0,
					/** @type {Pence} */
					float: 5,
					isEmpty() { return true; },
				};
			}`,
	});
	const {returns} = (await answerTo(project, 'createTill')).signatures[0];
	expect(returns.type.inferred).toBe(true);
	expect(memberLines(returns.fields)).toEqual(['total: number', 'float: Pence', 'isEmpty(): boolean']);
	expect(returns.fields.map(({type}) => type?.inferred)).toEqual([true, undefined, undefined]);
});
