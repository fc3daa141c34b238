// Programs depend on every name here. Adding one is a promise to keep it; removing one breaks them.
import {fileURLToPath} from 'node:url';
import {expect, test} from 'vitest';
import coddoc, * as coddocExports from '../../source/compat/coddoc/index.js';
import JsDocMaker, * as makerExports from '../../source/compat/short-jsdoc/index.js';
import * as library from '../../source/library/index.js';

const words = text => text.trim().split(/\s+/).sort();
const keysOf = object => Object.keys(object).sort();

/** The fields, methods and accessors of a class's instance. */
const membersOf = instance =>
	[...Object.keys(instance), ...Object.getOwnPropertyNames(Object.getPrototypeOf(instance))]
		.filter(name => name !== 'constructor')
		.sort();

const values = `
	load fromSources format search lookUp UsageError basesOf ancestorsOf subclassesOf descendantsOf
	inheritedMembersOf overriddenMembersOf overridersOf referencesTo membersOf`;

const types = `
	Project LoadOptions SourceOptions Progress Dialect FormatOptions SearchOptions SearchResult InheritedGroup ReferenceGroup
	ExpressionMember
	Api Model ApiSymbol SymbolKind Signature Param Type TypeParameter Link Tag Diagnostic
	Plugin PluginComment PluginContext PluginProject TagHandler Annotation SymbolNotes CodeHandler CodeReading`;

test('docwalk exports these values', () => {
	expect(keysOf(library)).toEqual(words(values));
});

test('docwalk exports these types, and each export has a description', async () => {
	const {api} = await library.load(fileURLToPath(new URL('../../source', import.meta.url)), {cache: false});
	const {exports} = api.get('library/index.ts');
	expect(exports.map(({name}) => name).sort()).toEqual(words(values + types));
	expect(exports.filter(({target}) => api.get(target).description === '')).toEqual([]);
});

test('a project and its api have these members', () => {
	const project = library.fromSources({});
	expect(keysOf(project)).toEqual(words('name version description root files skipped entries api readSource'));
	expect(membersOf(project.api)).toEqual(words('model symbols get targetOf parentOf childrenOf pathOf labelOf'));
});

test('docwalk/short-jsdoc has these members', () => {
	expect(keysOf(makerExports)).toEqual(words('default JsDocMaker'));
	expect(membersOf(new JsDocMaker())).toEqual(
		words(`
			addFile parseFile jsdoc data postProccess postProccessBinding postProccessInherited recurseAST comments
			commentPreprocessors commentPreprocessorPlugins registerTypeParser customNativeTypes lineCommentSeparator tools`),
	);
});

test('docwalk/coddoc has these members, as properties and as named exports', () => {
	const members = `
		parse parseTag parseCode addTagHandler addCodeHandler getTagRegexp getEmitter util formatters Context Symbol Tree`;
	expect(keysOf(coddoc)).toEqual(words(members));
	expect(keysOf(coddocExports)).toEqual(words(`default ${members}`));
});
