import {describe, expect, test} from 'vitest';
import JsDocMaker from '../../../source/compat/short-jsdoc/index.js';
import {astOf, childrenOf} from './maker.js';

test('one comment declares a class, its base, a method and a property, whatever code follows', () => {
	const {classes} = astOf(`
		/*
		@class Oven @extends Appliance
		@method mount @param {HTMLElement} wall @return {Oven}
		@property {HTMLElement} door
		*/
		Oven.prototype.mount = function(){...};
		// @class Appliance`);
	const oven = classes['__DefaultModule.Oven'];
	expect(oven.extends).toBe(classes['__DefaultModule.Appliance']);
	expect(Object.keys(oven.methods)).toEqual(['mount']);
	expect(oven.methods.mount.params).toMatchObject([{name: 'wall', type: {name: 'HTMLElement'}}]);
	expect(oven.methods.mount.returns.type).toBe(oven);
	expect(oven.properties.door.type.name).toBe('HTMLElement');
});

test.each([
	['line comments', '//@module bakery\n//@class Oven\n//@method heat @param {Number} degrees'],
	['one line', '/* @module bakery @class Oven @method heat @param {Number} degrees */'],
	['a starred block', '/**\n * @module bakery\n * @class Oven\n * @method heat\n * @param {Number} degrees\n */'],
	[
		'a mixture',
		'/** @module bakery */ a(); /*   @class\tOven */ b(); // @method heat\nc(); // @param {Number} degrees',
	],
])('the style of comment makes no difference: %s', (_style, source) => {
	expect(astOf(source).classes['bakery.Oven'].methods.heat).toMatchObject({
		absoluteName: 'bakery.Oven.heat',
		ownerClass: 'bakery.Oven',
		params: [{name: 'degrees', type: {name: 'Number'}}],
	});
});

test('members go to the class declared last, and classes to the module declared last', () => {
	const {classes, modules} = astOf(`
		// @module till
		// @class TillView @extends View
		// @method open @param {String} clerk @param {String} pin
		// @property {HTMLElement} drawer
		// @class TillModel @extends @Model
		// @method takings @return {Number} the sum so far.
		// @module base @class Model`);
	const {'till.TillView': view, 'till.TillModel': model} = classes;
	expect(Object.keys(modules)).toEqual(['till', 'base']);
	expect(view.module).toBe(modules.till);
	expect(view.methods.open.params.map(param => param.name)).toEqual(['clerk', 'pin']);
	expect(Object.keys(view.properties)).toEqual(['drawer']);
	expect(view.extends).toEqual({name: 'View', error: 'NAME_NOT_FOUND'});
	expect(model.extends).toBe(classes['base.Model']);
	expect(model.methods.takings.returns).toMatchObject({text: 'the sum so far.', type: {name: 'Number'}});
});

test('a class holds constructors, events and attributes, and a module functions', () => {
	const {classes, modules} = astOf(`
		// @module bakery @function knead @param {Number} minutes @throws {Error} when it is too dry
		// @class Oven @constructor cold @constructor warm @param {Number} degrees
		// @event ready @attribute {String} model`);
	const {constructors, events, attributes} = classes['bakery.Oven'];
	expect(constructors.map(({name, text, params}) => [name, text, params.length])).toEqual([
		['0', 'cold', 0],
		['1', 'warm', 1],
	]);
	expect([events.ready.annotation, attributes.model.type.name]).toEqual(['event', 'String']);
	expect(modules.bakery.functions).toMatchObject([
		{absoluteName: 'bakery.knead', params: [{name: 'minutes'}], throws: [{text: 'when it is too dry'}]},
	]);
});

test('type, name and text are each optional, and every annotation is kept', () => {
	const maker = new JsDocMaker();
	maker.parseFile('// @class Oven @bare @typed {Gas} @named left @whole {Gas} right and the rest');
	expect(maker.data.classes['__DefaultModule.Oven'].children).toEqual([
		{annotation: 'bare', name: '', text: ''},
		{annotation: 'typed', type: '{Gas}', name: '', text: ''},
		{annotation: 'named', name: 'left', text: ''},
		{annotation: 'whole', type: '{Gas}', name: 'right', text: 'and the rest'},
	]);
});

test('a text belongs to the annotation just before it', () => {
	const {classes} = astOf('// @module m @class Rye Dark and dense. @extends @Loaf @class Bun @extends @Loaf Small.');
	expect(classes['m.Rye'].text).toBe('Dark and dense.');
	expect(classes['m.Bun'].text).toBe('');
	expect(childrenOf(classes['m.Bun'])).toEqual([['extends', 'Loaf', 'Small.']]);
});

test('minor annotations become modifiers', () => {
	const {methods} = astOf('// @module m @class Oven @method make @static @final @private @odd').classes['m.Oven'];
	expect(methods.make.modifiers).toEqual(['static', 'final', 'private']);
});

test('the order of files makes no difference, and a class may be continued in another', () => {
	const files = [
		['// @module m @class Rye Dark. @extends Loaf @method slice', 'rye.js'],
		['// @module m @class Loaf @method weigh @class Rye @method toast', 'loaf.js'],
	];
	for (const order of [files, files.toReversed()]) {
		const maker = new JsDocMaker();
		for (const [source, name] of order) maker.addFile(source, name);
		const {classes} = maker.jsdoc();
		maker.postProccessBinding();
		expect(classes['m.Rye'].extends).toBe(classes['m.Loaf']);
		expect(classes['m.Rye'].methods).toMatchObject({slice: {fileName: 'rye.js'}, toast: {fileName: 'loaf.js'}});
	}
});

test('parseFile and jsdoc return the one tree, which grows with each file', () => {
	const maker = new JsDocMaker();
	const data = maker.parseFile('// @module m @class Loaf');
	expect(Object.keys(data.classes)).toEqual(['m.Loaf']);
	maker.parseFile('// @module m @class Rye');
	expect(Object.keys(data.classes)).toEqual(['m.Loaf', 'm.Rye']);
	expect(maker.jsdoc('// @module m @class Bun')).toBe(data);
	expect(maker.data).toBe(data);
	expect(Object.keys(data.classes)).toEqual(['m.Loaf', 'm.Rye', 'm.Bun']);
});

test('a function between annotations does not take the members after it', () => {
	const {classes} = astOf('// @module m @class Oven\nvar a;\nfunction Timer() {}\n// @method heat');
	expect(Object.keys(classes)).toEqual(['m.Oven']);
	expect(Object.keys(classes['m.Oven'].methods)).toEqual(['heat']);
});

test('@module does not end the class before it', () => {
	const {classes} = astOf('// @module m @class Oven @module other\n// @method heat');
	expect(Object.keys(classes['m.Oven'].methods)).toEqual(['heat']);
});

test('a module with no name and a member with no class are left out', () => {
	const {modules} = astOf('// @method stray\n// @module\n// @function knead');
	expect(Object.keys(modules)).toEqual(['__DefaultModule']);
	expect(modules.__DefaultModule.functions.map(each => each.name)).toEqual(['knead']);
});

test('names that objects have by themselves are ordinary names', () => {
	const {classes} = astOf('// @module m @class A @method toString @property __proto__ @class B @extends A');
	expect(Object.keys(classes['m.B'].inherited.methods)).toEqual(['toString']);
	expect(Object.keys(classes['m.B'].inherited.properties)).toEqual(['__proto__']);
});

test('commentRange points into source', () => {
	const {source, classes} = astOf('var é = 1;\n/* @module m @class Oven */\nvar b;');
	expect(source.slice(...classes['m.Oven'].commentRange)).toBe('/* @module m @class Oven */');
});

describe('a type', () => {
	const typeOf = (type, prepare?) =>
		astOf(`// @module m @class Loaf @property {${type}} it`, prepare).classes['m.Loaf'].properties.it.type;

	test('may be generic', () => {
		expect(typeOf('Object<String,Array<Loaf>>')).toMatchObject({
			name: 'Object',
			params: [{name: 'String'}, {name: 'Array', params: [{absoluteName: 'm.Loaf'}]}],
		});
	});

	test('may be one of several', () => {
		expect(typeOf('Loaf|String')).toMatchObject([{absoluteName: 'm.Loaf'}, {name: 'String'}]);
	});

	test.each(['#obj(label:String,all:Array<Loaf>)', 'label:String,all:Array<Loaf>'])('may be the object %s', type => {
		expect(typeOf(type)).toMatchObject({
			name: 'Object',
			properties: {label: {name: 'String'}, all: {params: [{absoluteName: 'm.Loaf'}]}},
		});
	});

	test('links to MDN, or to where customNativeTypes says', () => {
		expect(typeOf('Date').nativeTypeUrl).toMatch(/^https:\/\/developer\.mozilla\.org\/.*\/Date$/);
		const withFlour = maker => Object.assign(maker.customNativeTypes, {Flour: 'https://example.com/flour'});
		expect(typeOf('Flour', withFlour)).toEqual({name: 'Flour', nativeTypeUrl: 'https://example.com/flour'});
		expect(typeOf('Flour')).toEqual({name: 'Flour', error: 'NAME_NOT_FOUND'});
	});

	test('binds within its module, and is never guessed between two others', () => {
		const {classes} = astOf(`
			// @module a @class Tin @property {Tin} it
			// @module b @class Tin
			// @module c @class Shelf @property {Tin} either @property {b.Tin} second`);
		expect(classes['a.Tin'].properties.it.type).toBe(classes['a.Tin']);
		expect(classes['c.Shelf'].properties.second.type).toBe(classes['b.Tin']);
		expect(classes['c.Shelf'].properties.either.type.error).toBe('NAME_NOT_FOUND');
	});
});

test('inherited holds the nearest of what the class does not declare, and a cycle ends', () => {
	const {classes} = astOf(`
		// @module m @class Food @extends Rye @method eat @method keep @event spoil
		// @class Loaf @extends Food @method keep @method slice
		// @class Rye @extends Loaf @method slice`);
	const {methods, events} = classes['m.Rye'].inherited;
	expect(Object.values(methods).map(method => method.absoluteName)).toEqual(['m.Food.eat', 'm.Loaf.keep']);
	expect(Object.keys(events)).toEqual(['spoil']);
	expect(JsDocMaker.classOwnsProperty(classes['m.Rye'], methods.keep)).toBe(false);
	expect(JsDocMaker.classOwnsProperty(classes['m.Loaf'], methods.keep)).toBe(true);
});

test('@alias, @interface, @implements and @exports', () => {
	const {classes, modules} = astOf(`
		// @module m @exports {Oven} the only one
		// @alias class S String N Number
		// @alias annotation step method
		// @interface Heater
		// @class Oven @implements Heater @step heat @param {N} degrees`);
	expect(modules.m.exports.type).toBe(classes['m.Oven']);
	expect(modules.m.exports.text).toBe('the only one');
	expect(classes['m.Oven'].implements).toMatchObject([{annotation: 'interface', absoluteName: 'm.Heater'}]);
	expect(classes['m.Oven'].methods.heat.params[0].type.name).toBe('Number');
});

test('text marks leave placeholders, and bind to what they name', () => {
	const {classes} = astOf(`
		// @module m @class Tin
		// @class Oven Put a @?class Tin in, then @?method heat it. See @?link "[the guide](https://example.com/)"
		// @method heat`);
	const {text, textMarks, methods} = classes['m.Oven'];
	const [tin, heat, guide] = Object.keys(textMarks);
	expect(text).toBe(`Put a ${tin} in, then ${heat} it. See ${guide}`);
	expect(textMarks[tin].binding).toBe(classes['m.Tin']);
	expect(textMarks[heat].binding).toBe(methods.heat);
	expect(textMarks[guide]).toMatchObject({linkLabel: 'the guide', linkUrl: 'https://example.com/'});
});

test.each([
	['on lines of their own', '// @author {Person} ann Wrote it. @license MIT\n\n// @module m @class C @version 2'],
	['in the comment that declares', '/* @author {Person} ann Wrote it. @license MIT @module m @class C @version 2 */'],
])("annotations before any declaration, %s, are the children of the file's node", (_where, source) => {
	const {files, classes} = new JsDocMaker().parseFile(source, 'a.js');
	expect(files['a.js'].children).toEqual([
		{annotation: 'author', type: '{Person}', name: 'ann', text: 'Wrote it.'},
		{annotation: 'license', name: 'MIT', text: ''},
	]);
	expect(classes['m.C'].children).toEqual([{annotation: 'version', name: '2', text: ''}]);
});
