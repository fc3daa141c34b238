import path from 'node:path';
import {describe, expect, test} from 'vitest';
import coddoc from '../../../source/compat/coddoc/index.js';
import {folderWith} from '../../support/folder.js';
import {namesOf, symbolOf, treeOf} from './read.js';

const food = {
	types: ['String', 'Meal'],
	name: {name: 'food', optional: true, defaultValue: 'hay'},
	description: 'What.',
};

describe.each([
	['in a comment', tag => symbolOf(`/** ${tag} */\nvar feed = function (food) {};`)],
	[
		'by parseTag',
		tag => {
			const symbol = new coddoc.Symbol({name: 'feed', isFunction: true});
			coddoc.parseTag(tag, symbol, new coddoc.Context());
			return symbol;
		},
	],
])('a built-in tag has its effect %s', (_way, read) => {
	const rows = [
		['param parameter arg argument', '{String|Meal} [food=hay] What.', {params: [food]}],
		['return returns', '{Number} How much.', {returns: [{types: ['Number'], description: 'How much.'}]}],
		['throws throw exception', '{Error} If shut.', {throws: [{types: ['Error'], description: 'If shut.'}]}],
		['augments extends', 'zoo.Chore', {augments: [{augments: 'zoo.Chore'}]}],
		['memberof memberOf', 'zoo.Keeper.prototype', {memberof: 'zoo.Keeper.prototype', isStatic: false}],
		['name', 'nourish', {name: 'nourish'}],
		['constructor constructs', '', {isConstructor: true}],
		['class classdesc', 'A daily chore.', {isConstructor: true, description: 'A daily chore.'}],
		['namespace', 'All about food.', {isNamespace: true, description: 'All about food.'}],
		['desc description', 'Fills bowls.', {description: 'Fills bowls.'}],
		['example', 'feed("hay");', {examples: [{code: 'feed("hay");'}]}],
		['see', 'zoo.water', {see: [{description: 'zoo.water'}]}],
		['property', '{Number} [times=2] A day.', {properties: [{name: 'times', type: ['Number'], code: '2'}]}],
		['private', '', {isPrivate: true}],
		['protected', '', {isProtected: true}],
		['public', '', {isPublic: true, isPrivate: false}],
		['static', '', {isStatic: true}],
		['constant const', '', {isConstant: true}],
		['ignore', '', {ignore: true}],
		['ignoreCode', '', {ignoreCode: true, code: null}],
		['method function', '', {isFunction: true}],
		['field', '', {isFunction: false}],
		['type', 'Chore', {type: 'Chore'}],
		['default', '"hay"', {code: '"hay"'}],
	];
	const cases = rows.flatMap(([names, ...rest]) => names.split(' ').map(name => [name, ...rest]));

	test.each(cases)('@%s %s', (name, body, expected) => {
		const symbol = read(`@${name} ${body}`);
		expect(symbol).toMatchObject(expected);
		expect(symbol.tags).toHaveLength(1);
	});
});

test('parseTag also takes the long list of arguments, and records the props', () => {
	const symbol = new coddoc.Symbol();
	coddoc.parseTag('param', '@param {String|Meal} [food=hay] What.', symbol, '', 0, new coddoc.Context());
	expect(symbol).toMatchObject({tags: [{tag: 'param', props: food}], params: [food]});
});

test('@lends gives the members of a literal to a class, and @constructs makes it', () => {
	const {classes} = treeOf(`
		var Lion = define(Cat, {instance: {
			/** @lends zoo.Lion.prototype */

			/** A big cat.
			 * @constructs
			 * @augments zoo.Cat
			 * @memberOf zoo
			 * @param {String} name What it answers to. */
			constructor: function (name) {},
			/** Makes a noise. */
			roar: function () {}
		}});`);
	expect(classes).toMatchObject([
		{
			name: 'zoo.Lion',
			description: 'A big cat.',
			augments: [{augments: 'zoo.Cat'}],
			params: [{name: {name: 'name'}}],
			instanceMethods: [{name: 'roar'}],
		},
	]);
});

test('a function that is a @namespace too is listed with its members', () => {
	const {namespaces} = treeOf(`
		/** @function
		 * @namespace */
		zoo.log = make();
		/** Empties it. */
		zoo.log.clear = function () {};`);
	expect(namespaces).toMatchObject([{name: 'zoo.log', isFunction: true, methods: [{name: 'clear'}]}]);
});

describe('the tags about the project', () => {
	const front = `/**
		 * @projectName Zoo
		 * @github https://github.com/example/zoo
		 * @includeDoc [Visiting] ../docs/visiting.md
		 * @header Welcome in. Start with {@code npm install zoo}
		 * @footer Mind the gate.
		 */

		/** Opens it. */
		function open() {}`;
	const project = () =>
		folderWith({'package.json': {name: 'zoo'}, 'lib/zoo.js': front, 'docs/visiting.md': 'Do not feed the lions.'});

	test('are in the tree', () => {
		const tree = coddoc({dir: project()});
		expect([tree.getProjectName(), tree.getGitHub()]).toEqual(['Zoo', 'https://github.com/example/zoo']);
		expect(tree.getHeaders()[0].header.content).toMatch(/^Welcome in\./);
		expect(tree.getFooters()[0].footer.content).toBe('Mind the gate.');
		expect(tree.getIncludedDocs()).toMatchObject([{docName: 'Visiting', content: 'Do not feed the lions.'}]);
		expect(namesOf(tree.getMembers('global'))).toEqual(['open']);
	});

	test.each(['markdown', 'html'])("are in the %s of the project's lib folder", format => {
		const text = coddoc({dir: path.join(project(), 'lib'), formatter: coddoc.formatters[format]});
		for (const part of ['Zoo', 'github.com/example/zoo', 'Welcome in.', 'Do not feed the lions.', 'Mind the gate.']) {
			expect(text).toContain(part);
		}
		expect(text).toContain('npm install zoo');
		expect(text).not.toContain('@code');
	});

	test('@includeDoc reads nothing outside the project', () => {
		const around = folderWith({'zoo/a.js': '/** @includeDoc [Notes] ../notes.md */', 'notes.md': 'Not for the docs.'});
		const tree = coddoc({dir: path.join(around, 'zoo')});
		expect(tree.getIncludedDocs()).toMatchObject([{docName: 'Notes', location: '../notes.md'}]);
		expect(JSON.stringify(tree) + coddoc.formatters.html.generate(tree)).not.toContain('Not for the docs.');
	});
});

describe('a tag handler', () => {
	test('serves each of its names, and gets the tag, the symbol and the context', () => {
		coddoc.addTagHandler('nocturnal|NIGHT', (comment, symbol, context) => {
			symbol.night = [comment, symbol.name, context.getActiveScopeName()];
			symbol.tags.push({tag: 'nocturnal', props: {}});
		});
		for (const tag of ['@nocturnal', '@NIGHT from dusk']) {
			expect(symbolOf(`/** Hoots. ${tag} */\nfunction hoot() {}`)).toMatchObject({
				description: 'Hoots.',
				night: [tag, 'hoot', 'global'],
				tags: [{tag: 'nocturnal', props: {}}],
			});
		}
	});

	test('may be left out, so that the tag is only recorded', () => {
		coddoc.addTagHandler('tame');
		expect(symbolOf('/** @tame quite */\nvar goat;').tags).toEqual([{tag: 'tame', props: {}}]);
	});

	test('is known to getTagRegexp, which takes the longest name', () => {
		coddoc.addTagHandler('param.wild', () => {});
		const tagIn = text => coddoc.getTagRegexp().exec(text)?.[1];
		expect(['@returns x', 'a @param.wild', '@unheard'].map(tagIn)).toEqual(['returns', 'param.wild', undefined]);
	});

	test('can set a field for a template to show', () => {
		coddoc.addTagHandler('venomous', (_comment, symbol) => {
			symbol.isVenomous = true;
		});
		const dir = folderWith({'a.js': '/** @venomous */\nfunction bite() {}\n/** Soft. */\nfunction lick() {}'});
		const templates = folderWith({
			'markdown-entry.hbs': '{{symbol.name}} is {{#if symbol.custom.isVenomous}}deadly{{else}}safe{{/if}}\n',
		});
		const text = coddoc({dir, templates, formatter: coddoc.formatters.markdown});
		expect(text).toMatch(/bite is deadly.*lick is safe/s);
	});

	test('can change what the built-in formatters show', () => {
		coddoc.addTagHandler('retold', (comment, symbol) => {
			symbol.description = comment.replace('@retold ', '');
		});
		coddoc.addTagHandler('backstage', (_comment, symbol) => {
			symbol.ignore = true;
		});
		const tree = treeOf(
			'/** @class The old story.\n * @retold A new one. */\nfunction Tale() {}\n/** @backstage */\nvar props;',
		);
		const text = coddoc.formatters.markdown.generate(tree);
		expect(text).toContain('A new one.');
		expect(text).not.toMatch(/old story|props/);
	});

	test('that throws is named, with its place', () => {
		coddoc.addTagHandler('extinct', () => {
			throw new Error('too late');
		});
		expect(() => symbolOf('/** A bird.\n * @extinct */\nvar dodo;')).toThrow(
			'a.js:2: the handler of @extinct failed: too late',
		);
	});
});
