import {describe, expect, test, vi} from 'vitest';
import {format, fromSources, lookUp, UsageError} from '../../source/library/index.js';

const source = `/** Heats water.
 * @risk {Burn} high Scalds. */
export class Kettle {}

/** Starts it.
 * @param {#list(Kettle)} all */
command('boil', all => {});

/** Holds tea. */
export const cup = make();`;

const projectWith = (...plugins) =>
	fromSources({'a.js': source}, {plugins: plugins.map(hooks => ({name: 'mine', ...hooks}))});
const symbolWith = (name, ...plugins) => lookUp(projectWith(...plugins).api, name)[0];
const failuresOf = ({api}) =>
	api.model.diagnostics
		.filter(({code}) => code === 'plugin-error')
		.map(({file, line, message}) => `${file}:${line}: ${message}`);

const commands = {pattern: /^command\('(\w+)', (\w+)/, read: ([, name, param]) => ({name, params: [param]})};

describe('preprocess', () => {
	test('sees every comment, and what it writes is parsed', () => {
		const seen = [];
		const preprocess = (comments, {file}) => {
			seen.push(...comments.map(({style, line}) => `${file}:${line} ${style}`));
			comments[0].text += '\n@deprecated';
		};
		expect(symbolWith('Kettle', {preprocess}).modifiers).toContain('deprecated');
		expect(seen).toEqual(['a.js:1 doc', 'a.js:5 doc', 'a.js:9 doc']);
	});

	test('runs in the order of the plugins', () => {
		const replacing = (from, to) => ({
			preprocess([first]) {
				first.text = first.text.replace(from, to);
			},
		});
		expect(symbolWith('Kettle', replacing('water', 'milk'), replacing('milk', 'soup')).description).toBe('Heats soup.');
	});
});

describe('a tag handler', () => {
	test('gets the annotation, the notes and the place, and nothing else', () => {
		const risk = vi.fn();
		projectWith({tags: {'hazard|risk': risk}});
		expect(risk.mock.calls).toEqual([
			[
				{tag: 'risk', type: 'Burn', name: 'high', text: 'Scalds.', line: 2},
				{description: 'Heats water.', modifiers: [], custom: {}},
				{file: 'a.js', line: 2},
			],
		]);
	});

	test('may rename, move and describe its symbol', () => {
		const risk = ({name}, notes) => {
			Object.assign(notes, {name: 'Urn', memberOf: 'kitchen', description: 'Large.', custom: {risk: name}});
			notes.modifiers.push('experimental');
		};
		expect(symbolWith('kitchen.Urn', {tags: {risk}})).toMatchObject({
			kind: 'class',
			description: 'Large.',
			custom: {risk: 'high'},
			modifiers: expect.arrayContaining(['experimental']),
		});
	});

	test('hears of a built-in tag under any of its spellings, in short form too', () => {
		const tags = {
			returns({type}, notes) {
				notes.custom.gives = type;
			},
		};
		const {api} = fromSources({'a.js': '// @class Tap @method run @return {Water}'}, {plugins: [{name: 'mine', tags}]});
		expect(lookUp(api, 'Tap#run')[0]).toMatchObject({
			custom: {gives: 'Water'},
			signatures: [{returns: {type: {text: 'Water'}}}],
		});
	});
});

describe('a code handler', () => {
	const naming = (name, priority?) => ({
		code: [{pattern: /^(?:command|export const)/, priority, read: () => ({name})}],
	});
	const namesWith = (...plugins) => projectWith(...plugins).api.symbols.flatMap(each => (each.isFile ? [] : each.name));

	test("reads code that docwalk does not, and the comment's tags still apply", () => {
		expect(symbolWith('boil', {code: [commands]})).toMatchObject({
			kind: 'function',
			line: 7,
			description: 'Starts it.',
			signatures: [{params: [{name: 'all', type: {text: '#list(Kettle)'}}]}],
		});
	});

	test('goes by priority across plugins, and may pass', () => {
		const passing = {code: [{pattern: /^/g, priority: 9, read: () => undefined}]};
		expect(namesWith(naming('usual'), passing, naming('high', 5))).toEqual(['Kettle', 'high']);
	});

	test("comes after docwalk's own reading below priority 0", () => {
		expect(namesWith(naming('low', -1)).sort()).toEqual(['Kettle', 'cup', 'low']);
	});
});

test('a type parser gives a type whose names are linked', () => {
	const {signatures} = symbolWith('boil', {code: [commands], types: {list: body => `Set<${body}>`}});
	expect(signatures[0].params[0].type).toMatchObject({
		text: 'Set<Kettle>',
		links: [{name: 'Set'}, {target: 'a.js:Kettle'}],
	});
});

test('a visitor sees each symbol of the linked model', () => {
	const visit = (symbol, api) => {
		symbol.custom = {siblings: api.childrenOf(api.parentOf(symbol) ?? null).length};
	};
	expect(projectWith({visit}).api.symbols.map(symbol => symbol.custom.siblings)).toEqual([1, 2, 2]);
});

test('a formatter adds or replaces a format, and may be asynchronous', async () => {
	const counting = word => ({generate: async ({api}) => `${word} ${api.symbols.length}`});
	const project = projectWith(
		{formatters: {count: counting('first'), json: counting('json')}},
		{formatters: {count: counting('last')}},
	);
	expect([await format(project, 'count'), await format(project, 'json')]).toEqual(['last 3', 'json 3']);
});

test('a plugin leaves nothing behind for other projects', async () => {
	const before = projectWith().api.model;
	const risk = (_tag, notes) => notes.modifiers.push('risky');
	const changed = projectWith({tags: {risk}, code: [commands], formatters: {mine: {generate: () => ''}}});
	const after = projectWith();
	expect(changed.api.model).not.toEqual(before);
	expect(after.api.model).toEqual(before);
	await expect(format(after, 'mine')).rejects.toThrow(UsageError);
});

describe('a hook that fails is named with its place, and costs only its own result', () => {
	const fail = () => {
		throw new Error('spilt');
	};
	const failingAtTheLast = comments => {
		for (const comment of comments) comment.text = comment.text.includes('tea') ? fail() : '';
	};
	const failingLate = (_tag, notes) => {
		notes.modifiers.push('half-done');
		fail();
	};
	const setting = fields => ({tags: {risk: (_tag, notes) => Object.assign(notes, fields)}});
	const reading = read => ({code: [{pattern: /^command/, read}]});

	test.each([
		['preprocess', {preprocess: failingAtTheLast}, 9, 'spilt'],
		['tags', {tags: {risk: failingLate}}, 2, 'spilt'],
		['code', reading(fail), 7, 'spilt'],
		['types', {types: {list: fail}}, 6, 'spilt'],
		['visit', {visit: symbol => symbol.name === 'cup' && fail()}, 10, 'spilt'],
		['a description that is no text', setting({description: 5}), 2, '"description" must be a string'],
		['an unknown kind', setting({kind: 'gadget'}), 2, '"kind" must be one of module, '],
		['a value that JSON cannot hold', setting({custom: {size: 1n}}), 2, 'Do not know how to serialize'],
		['a reading with no name', reading(() => ({params: []})), 7, '"name" must be a string'],
	])('%s', (_hook, hooks, line, cause) => {
		const project = projectWith(hooks);
		expect(failuresOf(project)).toEqual([expect.stringContaining(`a.js:${line}: plugin "mine" failed: ${cause}`)]);
		expect(project.api.symbols).toEqual(projectWith().api.symbols);
	});

	test.each([
		[fail, 'spilt'],
		[() => ['text'], 'generate must return a string'],
	])('a formatter', async (generate, cause) => {
		const project = projectWith({formatters: {mine: {generate}}});
		await expect(format(project, 'mine')).rejects.toThrow(`plugin "mine" failed: ${cause}`);
	});
});

test.each([
	[{name: undefined, visit() {}}, 'a plugin must be an object with a name and hooks'],
	[{visitor() {}}, 'plugin "mine" has none of the hooks preprocess, tags, code, types, visit, formatters'],
	[{async visit() {}}, 'plugin "mine": "visit" must be a synchronous function'],
	[{tags: {'@risk'() {}}}, 'by tag names without the @'],
	[{code: [{pattern: '^command', read() {}}]}, '"code" must be an array of {pattern, priority?, read}'],
	[{formatters: {mine() {}}}, '"formatters" must be an object of {generate}'],
])('a plugin of the wrong shape is refused: %$', (hooks, message) => {
	expect(() => projectWith(hooks)).toThrow(message);
});
