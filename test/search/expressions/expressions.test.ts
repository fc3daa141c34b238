import {expect, test} from 'vitest';
import {loadProject} from '../../../source/project/load.js';
import {typesOf} from '../../../source/project/types/type-store.js';
import {completionsOf} from '../../../source/search/expressions/completions.js';
import {meaningOf} from '../../../source/search/expressions/meaning.js';
import {membersOf} from '../../../source/search/expressions/members-of.js';
import {parseExpression, printExpression} from '../../../source/search/expressions/parse-expression.js';
import {answerTo, projectWith, signatureLine} from '../../checker/ask.js';
import {folderWith} from '../../support/folder.js';

const schemas = `
	export interface Schema<Out> { /** Checks a value. */ parse(value: unknown): Out }
	export interface Text extends Schema<string> {
		/** @deprecated */ mail(): this;
		/** An address. */ email(): this;
		minLength: number;
		min(length: number): this;
	}
	export declare function string(): Text;
	export declare function object<S extends Record<string, Schema<any>>>(shape: S): Schema<{[K in keyof S]: S[K] extends Schema<infer O> ? O : never}>;
	export declare function pick(by: string): {text: string};
	export declare function pick(by: number): {count: number};
	export declare function pick<T>(by: T): T;
	export declare function load<T = {id: number}>(): Promise<T>;
	export declare class Emitter<T> { static once(emitter: number): void; once(listener: T): void }
	export declare class Bell extends Emitter<string> {}
	export declare class Client { name: {first: string}; tags: Text[] }`;

function installed(files) {
	const inPackage = Object.entries(files).map(([file, text]) => [`node_modules/tiny-kit/${file}`, text]);
	const manifest = {name: 'tiny-kit', version: '1.0.0', types: 'index.d.ts'};
	const cwd = folderWith({'node_modules/tiny-kit/package.json': manifest, ...Object.fromEntries(inPackage)});
	return loadProject(['tiny-kit'], {cwd, cache: false});
}

const kit = () => installed({'index.d.ts': "export * as z from './z'; export * from './z';", 'z.d.ts': schemas});

test.each([
	['a.b().c', 'a.b().c'],
	[' a?.b!.c( 1, ")" )?.() ', 'a.b.c(1, ")")()'],
	['new A.B<string>(1).c()', 'new A.B<string>(1).c()'],
	['new A', 'new A()'],
	['(await a(...)).b', '(await a()).b'],
	["a['b-c'][0]#d", "a['b-c'][0]#d"],
	['a.new.await', 'a.new.await'],
])('%s is read as %s', (typed, printed) => {
	expect(printExpression(parseExpression(typed))).toBe(printed);
});

test.each(['', 'two words', 'a.b(', 'a..b', 'src/a.ts', 'a => b', 'a.b)', '('.repeat(3000)])(
	'case %# is no expression',
	typed => {
		expect(parseExpression(typed.slice(0, 3000))).toBeUndefined();
	},
);

test.each([
	['z.string().min().parse', '(value: unknown): string'],
	['tinyKit.string().email()', '(): Text'],
	['z.object({id: z.string()}).parse', '(value: unknown): {id: string}'],
	['object({id: string()}).parse', '(value: unknown): {id: string}'],
	['pick("a").text', 'string'],
	['pick(1).count', 'number'],
	['pick().count', 'number'],
	['z.string().', 'Text'],
	['load().id', 'number'],
	['(await load<{on: Date}>()).on', 'Date'],
	['new Client().name.first', 'string'],
	['Client.tags[0].parse', '(value: unknown): string'],
	['Bell.once', '(listener: string): void'],
	['Emitter.once', '(emitter: number): void'],
	['Text.parse', '(value: unknown): string'],
])('%s is %s', async (typed, expected) => {
	const {signatures, type} = await answerTo(await kit(), typed);
	expect(signatures ? signatureLine(signatures[0]) : type.text).toBe(expected);
});

test.each([
	['export default', 'declare const kit: {(): {run(): void}; version: string}; export default kit;'],
	['export =', 'declare function kit(): {run(): void}; declare namespace kit { const version: string } export = kit;'],
])("the package's own name is what it gives with %s", async (_, text) => {
	const project = await installed({'index.d.ts': text});
	expect((await answerTo(project, 'tinyKit().run')).kind).toBe('method');
	expect((await answerTo(project, 'tinyKit.version')).type.text).toBe('string');
});

test('what the model can follow is its symbol, and the checker is not asked', async () => {
	const project = await kit();
	for (const typed of ['z.string', 'string', 'string()', 'Text.email', 'Text#email']) {
		expect(await meaningOf(project, typed), typed).toMatchObject({
			kind: 'symbol',
			symbol: {name: /\w+(?=\W*$)/.exec(typed)[0]},
		});
	}
	expect(typesOf(project).version).toBe(0);
});

test.each([
	['z.string().emial', 'z.string() has no member "emial"; the nearest is email'],
	['z.string().parse().zzz.y', 'z.string().parse() has no member "zzz"'],
	['new Client().name().x', 'new Client().name cannot be called'],
	['nothing().x', undefined],
])('%s is explained', async (typed, message) => {
	expect(await meaningOf(await kit(), typed)).toEqual({kind: 'unknown', message});
});

test('a member that a plugin adds to a type is found, though the main entry does not load it', async () => {
	const project = await installed({
		'index.d.ts': 'export interface Day { format(): string }\nexport function day(): Day;',
		'plugin/ago.d.ts': "export {};\ndeclare module 'tiny-kit' { interface Day { ago(): string } }",
	});
	expect(await meaningOf(project, 'day().ago')).toMatchObject({kind: 'symbol', symbol: {name: 'ago'}});
});

test('completions wait for the checker, and then narrow as the name is typed', async () => {
	const project = await kit();
	const textsOf = typed => completionsOf(project, typed).completions.map(({text}) => text);
	await typesOf(project).ask(completionsOf(project, 'z.string().').pending);
	expect(textsOf('z.string().')).toEqual(
		['email', 'minLength', 'min', 'parse', 'mail'].map(name => `z.string().${name}`),
	);
	expect(textsOf('z.string().m')).toEqual(['min', 'minLength', 'mail', 'email'].map(name => `z.string().${name}`));
	expect(completionsOf(project, 'z.string().qq').message).toBe('z.string() has no member like "qq"');
});

test('the model alone completes a class in JavaScript, and other text is left to the search', async () => {
	const project = await projectWith({'a.js': 'export class A { jump() {} }\nexport class B extends A { run() {} }'});
	const {completions, pending} = completionsOf(project, 'B.');
	expect([completions.map(({symbol}) => symbol.id), pending]).toEqual([['a.js:B#run', 'a.js:A#jump'], undefined]);
	for (const typed of ['B', 'a.js', 'B.zzz', 'nothing.', 'two words.'])
		expect(completionsOf(project, typed), typed).toBeUndefined();
});

test('membersOf gives plain data, and rejects what means nothing', async () => {
	const project = await kit();
	const members = await membersOf(project, 'z.string()');
	expect(JSON.parse(JSON.stringify(members))).toStrictEqual(members);
	expect(members.find(({name}) => name === 'parse')).toEqual({
		name: 'parse',
		kind: 'method',
		description: 'Checks a value.',
		modifiers: [],
		type: '(value: unknown) => string',
		declaredIn: 'Schema',
		id: 'z.d.ts:Schema#parse',
	});
	expect((await membersOf(project, 'new Client().name.first')).find(({name}) => name === 'trim').type).toBe(
		'() => string',
	);
	await expect(membersOf(project, 'z.strng()')).rejects.toThrow('z has no member "strng"; the nearest is string');
});
