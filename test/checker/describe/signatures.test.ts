import {expect, test} from 'vitest';
import {answerTo, memberLines, projectWith, signatureLine} from '../ask.js';

const signaturesIn = async (tree, typed) => (await answerTo(await projectWith(tree), typed)).signatures;

test('a value of a callable type shows its overloads, the plainest first and no internal one', async () => {
	const signatures = await signaturesIn(
		`interface Setter<Value> {
			/** With a time limit. */ (key: string, value: Value, unit: 'EX', seconds: number): void;
			/** @deprecated Give a value. */ (key: string): void;
			/** @internal */ (secret: symbol): void;
			/** Plain.
			 * @param key Where it goes. */ (key: string, value: Value): void;
		}
		export declare const set: Setter<Date>;`,
		'set',
	);
	expect(signatures.map(signatureLine)).toEqual([
		'(key: string, value: Date): void',
		"(key: string, value: Date, unit: 'EX', seconds: number): void",
		'(key: string): void',
	]);
	expect(signatures[0]).toMatchObject({description: 'Plain.', params: [{description: 'Where it goes.'}, {}]});
	expect(signatures[2].deprecated).toBe('Give a value.');
});

test('of overloads that take an object, the one that requires fewer fields comes first', async () => {
	const text = `
		export declare function query(options: {key: string; initial: number}): 1;
		export declare function query(options: {key: string; initial?: number}): 2;`;
	expect((await signaturesIn(text, 'query')).map(({returns}) => returns.type.text)).toEqual(['2', '1']);
});

test('a conditional bound is given as what it comes to', async () => {
	const text = 'export interface Reply<T> { code<C extends (T extends string ? 200 : number)>(code: C): void }';
	expect((await signaturesIn(text, 'Reply.code'))[0].typeParameters[0].constraint.text).toBe('number');
});

test('a rest parameter that is a tuple is its parameters', async () => {
	const text = 'type Args = [path: string, flags?: number]; export declare function open(...args: Args): void;';
	expect((await signaturesIn(text, 'open')).map(signatureLine)).toEqual(['(path: string, flags?: number): void']);
});

test('only a parameter that is plain data has fields', async () => {
	const [{params}] = await signaturesIn(
		`interface Pen { nib: number; ink: string }
		class Desk { legs = 4 }
		export function draw<T extends Pen>(
			a: Pick<Pen, 'nib'> | undefined, b: keyof Pen, c: Promise<Pen>, d: Pen[], e: Desk, f: Date, g: T,
			h: {x: 1; y: 2} | {x: 3} | string,
		): void {}`,
		'draw',
	);
	expect(params.map(({fields}) => memberLines(fields)?.join('; '))).toEqual([
		'nib: number',
		...Array(5).fill(undefined),
		'nib: number; ink: string',
		'x: 1; y?: 2',
	]);
});

test('fields have the defaults that are destructured, and the texts of their tags', async () => {
	const project = await projectWith(`
		interface Options { size?: number; tint?: string }
		/** @param options.size How big. */
		export function inBody(options: Options) { const {size = 3} = options; }
		/** @param tint The colour. */
		export const inPattern = ({tint = 'red'}: Options) => {};`);
	const fieldsOf = async name => memberLines((await answerTo(project, name)).signatures[0].params[0].fields);
	expect(await fieldsOf('inBody')).toEqual(['size?: number = 3 // How big.', 'tint?: string']);
	expect(await fieldsOf('inPattern')).toEqual(['size?: number', "tint?: string = 'red' // The colour."]);
});

test('a result that is an instance has its members, and only their names if they are many', async () => {
	const methods = Array.from({length: 13}, (_, index) => `step${index}(): void;`).join(' ');
	const project = await projectWith(`
		class Cup { private lid = 1; size = 2 }
		interface Builder { ${methods} }
		export declare function cup(): Cup;
		export declare function builder(): Builder;`);
	const fieldsOf = async name => memberLines((await answerTo(project, name)).signatures[0].returns.fields);
	expect(await fieldsOf('cup')).toEqual(['size: number']);
	expect((await fieldsOf('builder')).slice(-2)).toEqual(['step11', 'step12']);
});

test('a promised object shows its fields as awaited', async () => {
	const [{returns}] = await signaturesIn('export async function load() { return {ok: true}; }', 'load');
	expect(returns).toMatchObject({type: {text: 'Promise<{ok: boolean}>', inferred: true}, awaited: true});
	expect(memberLines(returns.fields)).toEqual(['ok: boolean']);
});

test('a component has its props, even where its framework is not installed', async () => {
	const project = await projectWith({
		'lamp.tsx': `
			import {type FC, forwardRef} from 'absent';
			interface Props { /** Flashes a minute. */ rate?: number }
			export const Lamp: FC<Props> = ({rate = 1}) => <b />;
			export const Dial = forwardRef<HTMLDivElement, Props>(({rate = 1}, ref) => <b />);
			export function Knob({rate = 1}: Props) { return <b />; }`,
	});
	for (const name of ['Lamp', 'Dial', 'Knob']) {
		const {isComponent, signatures} = await answerTo(project, name);
		expect([isComponent, memberLines(signatures[0].params[0].fields)], name).toEqual([
			true,
			['rate?: number = 1 // Flashes a minute.'],
		]);
	}
});

test('a component that is constructed has the props of its instances', async () => {
	const text = 'export declare const Gauge: new () => {$props: {max: number}};';
	expect(memberLines((await signaturesIn(text, 'Gauge'))[0].params[0].fields)).toEqual(['max: number']);
});

test.each([
	['Box<string, number>', 'Box<string>'],
	['Box<string, string>', 'Box<string, string>'],
	['Array<T | number>', '(string | number)[]'],
	['readonly [first: T, second?: T, ...rest: T[]]', 'readonly [first: string, second?: string, ...rest: string[]]'],
	['((value: T) => void) | null', '((value: string) => void) | null'],
	[
		"{a?: T; 'b-c'(x: T): x is T; [key: number]: T}",
		"{[key: number]: string; a?: string; 'b-c'(x: string): x is string}",
	],
	['T extends string ? Colour.Red : never', 'Colour.Red'],
	['new () => Box<T>', 'new () => Box<string>'],
	['<K extends keyof Box<T>>(key: K) => Box<T>[K]', '<K>(key: K) => Box<string>[K]'],
	['{a: {b: {c: {d: {e: T}}}}}', '{a: {b: {c: {…}}}}'],
])('with T as string, %s is printed as %s', async (written, printed) => {
	const project = await projectWith(`
		interface Box<A, B = number> { a: A; b: B }
		enum Colour { Red, Green }
		interface Holder<T> { held: ${written.replace(/^Box<string/, 'Box<T')} }
		export declare const holder: Holder<string>;`);
	const {type} = await answerTo(project, 'holder.held');
	expect(type.text).toBe(printed);
	for (const {name, start} of type.links) expect(type.text.slice(start, start + name.length)).toBe(name);
	expect(type.links.map(({name}) => name)).toEqual(printed.match(/Box|Colour\.Red/g) ?? []);
});
