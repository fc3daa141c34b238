import {EventEmitter} from 'node:events';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import coddoc from '../../../source/compat/coddoc/index.js';
import {folderWith} from '../../support/folder.js';
import {namesOf} from './read.js';

const files = {
	'zoo.js': '/** @namespace Keeps animals. */\nvar zoo = {};',
	'cats/lion.js': '/** A big cat.\n * @constructor */\nzoo.Lion = function (name) { this.name = name; };',
	'cats/lion.test.js': '/** Stands in for one.\n * @constructor */\nfunction FakeLion() {}',
};

test.each([
	['coddoc({dir})', dir => coddoc({dir})],
	['coddoc({directory})', directory => coddoc({directory})],
	['coddoc.parse({directory})', directory => coddoc.parse({directory})],
])('%s reads a folder and those in it into a tree', (_call, read) => {
	const tree = read(folderWith(files));
	expect(tree).toBeInstanceOf(coddoc.Tree);
	expect(tree.classes).toMatchObject([{name: 'zoo.Lion', file: 'cats/lion.js', description: 'A big cat.'}]);
	expect(tree.namespaces).toMatchObject([{name: 'zoo', description: 'Keeps animals.'}]);
});

test("a pattern is tried on each file's name, and can ask for tests", () => {
	const directory = folderWith(files);
	expect(namesOf(coddoc({directory, pattern: /.+\.test\.js$/i}).classes)).toEqual(['FakeLion']);
	expect(namesOf(coddoc({directory, pattern: /^lion\.js$/}).classes)).toEqual(['zoo.Lion']);
});

test('with a built-in formatter it returns the document', () => {
	const directory = folderWith(files);
	const markdown = coddoc({directory, formatter: coddoc.formatters.markdown});
	const html = coddoc({directory, formatter: coddoc.formatters.html});
	expect(markdown).toMatch(/^#+ .*Lion$/m);
	expect(markdown).toContain('A big cat.');
	expect(html).toMatch(/^<!doctype html>/i);
	expect(html).toContain('A big cat.');
});

test('a formatter of your own gets the tree and the options, and may return anything', () => {
	const formatter = {generate: (tree, options) => [namesOf(tree.getClasses()), options.flavour]};
	expect(coddoc({directory: folderWith(files), formatter, flavour: 'mint'})).toEqual([['zoo.Lion'], 'mint']);
});

test('a wrong call says what is wrong', () => {
	expect(() => coddoc({})).toThrow('coddoc needs the "directory" option');
	expect(() => coddoc({dir: path.join(folderWith(), 'gone')})).toThrow(/gone: no such directory/);
	expect(() => coddoc({dir: folderWith(files), formatter: 'html'})).toThrow(/generate function/);
});

test('the emitter tells of each file, comment and symbol in turn', () => {
	const dir = folderWith({
		'zoo.js': '/** Opens. */\nfunction open() {}\n/** Shuts.\n * @ignore */\nfunction shut() {}',
	});
	const heard = [];
	const emitter = coddoc.getEmitter();
	onTestFinished(() => void emitter.removeAllListeners());
	emitter.on('file', file => heard.push(file));
	emitter.on('comment', comment => heard.push(comment.trim()));
	emitter.on('symbol', symbol => heard.push(symbol.name));
	const tree = coddoc({dir});
	expect(heard).toEqual([path.join(dir, 'zoo.js'), 'Opens.', 'open', 'Shuts.\n@ignore', 'shut']);
	expect(namesOf(tree.symbols.global)).toEqual(['open']);
});

test('a class that only its members speak of is listed until its own comment comes', () => {
	const tree = new coddoc.Tree();
	const listed = () => tree.classes.map(each => [each.name, each.description, namesOf(each.instanceMethods)]);
	coddoc.parse('/** A. */\nzoo.Lion.prototype.roar = function () {};', 'roar.js', tree);
	coddoc.parse('/** B. */\nzoo.Lion.prototype.nap = function () {};', 'nap.js', tree);
	expect(listed()).toEqual([['zoo.Lion', '', ['roar', 'nap']]]);
	coddoc.parse(files['cats/lion.js'], 'lion.js', tree);
	expect(listed()).toEqual([['zoo.Lion', 'A big cat.', ['roar', 'nap']]]);
});

test('parse adds strings to a tree that you hold, which can then be formatted', () => {
	const [tree, context, emitter] = [new coddoc.Tree(), new coddoc.Context(), new EventEmitter()];
	const heard = [];
	emitter.on('symbol', symbol => heard.push(symbol.fullName));
	const code = '/** Makes a noise. */\nzoo.Lion.prototype.roar = function () {};';
	coddoc.parse(files['cats/lion.js'], 'lion.js', tree, context, emitter);
	const result = coddoc.parse(code, 'roar.js', tree, context, emitter);
	expect(result).toMatchObject({code});
	expect(result.symbols).toMatchObject([{name: 'roar', file: 'roar.js'}]);
	expect(heard).toEqual(['zoo.Lion', 'zoo.Lion.prototype.roar']);
	expect(tree.classes).toMatchObject([{name: 'zoo.Lion', instanceMethods: [{name: 'roar'}]}]);
	expect(coddoc.formatters.markdown.generate(tree)).toMatch(/A big cat\..*Makes a noise\./s);
});
