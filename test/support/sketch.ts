import {expect} from 'vitest';
import {Api} from '../../source/model/api.js';
import {projectFromSources} from '../../source/project/from-sources.js';

/** A template's text without its first line break and the test's own indentation. */
function dedent(text) {
	const margin = /^\n(\t*)/.exec(text)?.[1];
	return margin === undefined
		? text
		: text
				.slice(1)
				.replace(new RegExp(`^${margin}`, 'gm'), '')
				.replace(/\t+$/, '');
}

/** The model of one JavaScript text, or of texts by path. */
export function modelOf(sources, options?) {
	const files = typeof sources === 'string' ? {'a.js': sources} : sources;
	const texts = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, dedent(text)]));
	return projectFromSources(texts, options).api.model;
}

const destinationOf = link =>
	link.target ?? (link.external ? `${link.external.module}!${link.external.name}` : (link.url ?? '?'));

/** A type's text, with where each name that is no built-in leads. */
function typeText({text, links}) {
	const marked = links.filter(link => !link.builtIn);
	const mark = (result, link) => {
		const end = link.start + link.name.length;
		return `${result.slice(0, end)}‹${destinationOf(link)}›${result.slice(end)}`;
	};
	return marked.reduceRight(mark, text).replace(/\s+/g, ' ');
}

const typed = type => (type ? `: ${typeText(type)}` : '');
const quoted = text => (text ? ` ${JSON.stringify(text)}` : '');
const generics = list => (list ? `<${list.map(({name}) => name).join(', ')}>` : '');

function paramText({name, rest, optional, type, default: value, description}) {
	return `${rest ? '...' : ''}${name}${optional ? '?' : ''}${typed(type)}${value ? ` = ${value}` : ''}${quoted(description)}`;
}

function signatureText({typeParameters, params, returns, description}) {
	const call = `${generics(typeParameters)}(${params.map(paramText).join(', ')})`;
	return call + typed(returns?.type) + quoted(returns?.description) + (description ? ` /*${description}*/` : '');
}

function symbolText(symbol) {
	const clause = (word, items, text) => (items ? ` ${word} ${items.map(text).join(', ')}` : '');
	return [
		[...symbol.modifiers, symbol.kind, symbol.name].join(' '),
		generics(symbol.typeParameters),
		symbol.signatures?.map(signatureText).join(' | ') ?? '',
		typed(symbol.type),
		symbol.value === undefined ? '' : ` = ${symbol.value}`,
		clause('extends', symbol.extends, typeText),
		clause('implements', symbol.implements, typeText),
		clause('exports', symbol.exports, ({name, target}) => `${name}‹${target}›`),
		symbol.description ? ` //${quoted(symbol.description)}` : '',
		clause('links', symbol.links, link => `${link.name}‹${destinationOf(link)}›`),
	].join('');
}

/**
 * The whole model of some sources in a few lines, diagnostics included, so that a spec shows all that is read and
 * nothing unexpected slips by. `‹…›` is where a name leads. A lone file's own module is left out unless it says something.
 */
export function sketch(sources, options?) {
	const model = modelOf(sources, options);
	const api = new Api(model);
	const isLone = new Set(model.symbols.map(symbol => symbol.file)).size === 1;
	const isSilent = symbol => isLone && symbol.isFile && !symbol.description;
	const lines = model.symbols
		.filter(symbol => !isSilent(symbol))
		.map(symbol => {
			const depth = api.pathOf(symbol).filter(each => !isSilent(each)).length - 1;
			return '  '.repeat(depth) + symbolText(symbol.isFile ? {...symbol, name: symbol.file} : symbol);
		});
	const problems = model.diagnostics.map(({file, line, code, message}) => `! ${file}:${line} ${code}: ${message}`);
	return new Sketch([...lines, ...problems].join('\n'));
}

/** Is shown in a snapshot as it is, without quotes. */
class Sketch {
	constructor(readonly text) {}
}

expect.addSnapshotSerializer({test: value => value instanceof Sketch, serialize: value => value.text || '(nothing)'});
