// What must hold for any input. `npm test` tries each a few hundred times; `npm run fuzz` keeps going.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import fc from 'fast-check';
import {bind} from '../../source/binding/bind.js';
import {splitTags} from '../../source/comments/split-tags.js';
import {parseTagBody} from '../../source/comments/tag-body.js';
import {tagRowFor} from '../../source/comments/tag-table.js';
import {namesInType} from '../../source/comments/types/type-names.js';
import {signatureInType} from '../../source/declarations/drafts/function-type.js';
import {readFacts} from '../../source/declarations/read-facts.js';
import {ConfigFiles} from '../../source/input/imports/config-files.js';
import {importResolverFor} from '../../source/input/imports/import-resolver.js';
import {format, fromSources, search} from '../../source/library/index.js';
import {splitInlineTags} from '../../source/model/inline-tags.js';
import {showView} from '../../source/render/terminal/show.js';
import {damaged, project} from './projects.js';
import {commentText, typeText} from './texts.js';

const lettersOf = (...texts) => texts.join('').replace(/[^\p{L}\p{N}]/gu, '');
const sorted = text => [...text].sort().join('');

const ownFolder = new URL('../../source/binding/', import.meta.url);
const ownSources = fs
	.readdirSync(ownFolder, {recursive: true, encoding: 'utf8'})
	.sort()
	.filter(file => file.endsWith('.ts'))
	.map(file => fs.readFileSync(new URL(file, ownFolder), 'utf8'));

function assertSound({symbols, diagnostics}) {
	assert.deepEqual(
		diagnostics.filter(({code}) => code === 'unreadable'),
		[],
	);
	const ids = new Set();
	for (const {id, parent, name, line} of symbols) {
		assert(parent === null || ids.has(parent), `${id} comes before its parent`);
		assert(!ids.has(id), `${id} is not unique`);
		assert(name !== '' && line >= 1, `${id} has no name or no line`);
		ids.add(id);
	}
	JSON.stringify(symbols, (key, value) => {
		if (key === 'target' || key === 'copiedFrom') assert(value === undefined || ids.has(value), `no symbol ${value}`);
		for (const link of value?.text === undefined ? [] : (value.links ?? []))
			assert(value.text.startsWith(link.name, link.start), `${link.name} is misplaced in ${value.text}`);
		return value;
	});
}

export const properties = {
	'splitting a comment into tags loses nothing': fc.property(commentText, fc.boolean(), (text, isShort) => {
		const {description, tags} = splitTags(text, {isShort, canonicalOf: tag => tagRowFor(tag)?.canonical});
		assert.equal(description + tags.map(({tag, body}) => `@${tag}${body}`).join(''), text);
	}),

	"a tag's parts hold all its words": fc.property(
		commentText,
		fc.constantFrom('text', 'type', 'name', 'param'),
		fc.boolean(),
		(body, shape, mayWrap) => {
			const {type, name, default: value, text} = parseTagBody(body, shape, mayWrap);
			assert.equal(sorted(lettersOf(type, name, value, text)), sorted(lettersOf(body)));
		},
	),

	"a type's names stand where they are said to, in order": fc.property(typeText, type => {
		let reached = 0;
		for (const {name, start} of namesInType(type) ?? []) {
			assert(start >= reached && type.startsWith(name, start));
			reached = start + name.length;
		}
	}),

	"a function type's parts are taken from its text": fc.property(typeText, typeText, (params, result) => {
		const type = `(${params}) => ${result}`;
		const signature = signatureInType(type);
		for (const part of [...(signature?.params ?? []), signature?.returns]) assert(type.includes(part?.type ?? ''));
	}),

	'inline tags leave the prose around them whole': fc.property(commentText, text => {
		let reached = 0;
		const inlines = splitInlineTags(text);
		for (const {kind, text: run} of inlines) {
			if (kind !== 'text') continue;
			reached = text.indexOf(run, reached) + run.length;
			assert(reached >= run.length);
		}
		if (inlines.every(({kind}) => kind === 'text')) assert.equal(inlines.map(inline => inline.text).join(''), text);
	}),

	"ids are unique and every link's target exists": fc.property(project, sources => {
		assertSound(fromSources(sources).api.model);
	}),

	'the order of files never changes the model': fc.property(project, fc.gen(), (sources, generate) => {
		const facts = Object.entries(sources).map(([path, text]) => readFacts({path, text}));
		const resolveImport = importResolverFor('/project', Object.keys(sources), new ConfigFiles(() => undefined));
		const shuffled = generate(fc.shuffledSubarray, facts, {minLength: facts.length});
		const stored = JSON.parse(JSON.stringify(shuffled));
		assert.equal(
			JSON.stringify(bind(stored, {resolveImport}).model),
			JSON.stringify(bind(facts, {resolveImport}).model),
		);
	}),

	'damaged code is read as far as it goes': fc.property(damaged(ownSources), text => {
		assertSound(fromSources({'a.ts': text}).api.model);
	}),

	'any model can be shown, searched and written': fc.asyncProperty(
		project,
		fc.oneof(commentText, typeText),
		async (sources, query) => {
			const loaded = fromSources(sources);
			for (const symbol of loaded.api.symbols)
				assert.notEqual(
					await showView(loaded, {kind: 'symbol', id: symbol.id}, {width: 40, colour: false, showsWritten: true}),
					'',
				);
			for (const {symbol} of search(loaded.api, query)) assert.equal(loaded.api.get(symbol.id), symbol);
			for (const name of ['markdown', 'html']) assert.notEqual(await format(loaded, name), '');
			for (const name of ['ast', 'tree']) JSON.parse(await format(loaded, name));
		},
	),
};
