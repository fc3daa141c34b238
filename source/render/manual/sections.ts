import {inspect} from 'node:util';
import {exampleOf, otherTagsOf} from '../../document/symbol-content.js';
import type {ApiSymbol, Link, Signature, Tag, Type, TypeParameter} from '../../model/symbol.js';
import {tagsOf, tagText} from '../../model/traits.js';
import {paramName, valueSpans} from '../terminal/symbol/signature.js';
import {typeAfter, typeParameterSpans, typeSpans} from '../terminal/symbol/type.js';
import type {Line} from '../terminal/text/line.js';
import type {Plan} from './plan.js';
import {codeBlocks, languageOf, proseOf} from './prose.js';
import {destinationNamed} from './prose-runs.js';
import {type Block, emphasised, type Run, safeUrl} from './rich.js';
import {codeOfLines} from './spans.js';

/** A parameter, a type or a name, and what is said of it. Either may be empty. */
export type Term = {term: Run[]; description: Block[]};

/** A titled list, such as the parameters. */
export type Section = {title: string; terms: Term[]};

/** Whose comment is being read: its file, and where its names lead. */
export type Voice = {plan: Plan; file: string; links: Link[]};

function termOf(code: Line, text: string | undefined, {plan, links}: Voice): Term {
	return {term: codeOfLines([code], plan), description: proseOf(text ?? '', links, plan)};
}

const typedTerm = (type: Type | undefined, text: string, voice: Voice): Term =>
	termOf(type ? typeSpans(type, voice.file) : [], text, voice);

function sectionOf(title: string, terms: Term[]): Section[] {
	const filled = terms.filter(({term, description}) => term.length + description.length > 0);
	return filled.length > 0 ? [{title, terms: filled}] : [];
}

/** The type parameters, where a comment describes one of them. */
export function typeParameterSections(parameters: TypeParameter[] | undefined, voice: Voice): Section[] {
	if (!parameters?.some(({description}) => description)) return [];
	const terms = parameters.map(each => termOf(typeParameterSpans(each, voice.file), each.description, voice));
	return sectionOf('Type parameters', terms);
}

/** What the comment adds to a signature. */
export function signatureSections({typeParameters, params, returns}: Signature, voice: Voice): Section[] {
	const addsToParams = params.some(param => param.description || param.default || param.name.includes('.'));
	const terms = (addsToParams ? params : []).map(param => {
		const type = typeAfter(': ', param.type, voice.file);
		return termOf([...paramName(param, 'strong'), ...type, ...valueSpans(param.default)], param.description, voice);
	});
	return [
		...typeParameterSections(typeParameters, voice),
		...sectionOf('Parameters', terms),
		...sectionOf('Returns', returns?.description ? [typedTerm(returns.type, returns.description, voice)] : []),
	];
}

const typedTag = (tag: Tag, voice: Voice): Term => typedTerm(tag.type, tagText(tag), voice);

/** A tag that may start with the name of a symbol or with an address. */
function pointingTag(tag: Tag, voice: Voice): Term {
	const [, name = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(tagText(tag)) ?? [];
	const destination = destinationNamed(name, voice.links, voice.plan);
	if (tag.type || !(destination.anchor || destination.url)) return typedTag(tag, voice);
	const term: Run = {kind: 'link', ...destination, runs: [safeUrl(name) ? name : emphasised('code', name)]};
	return {term: [term], description: proseOf(rest, voice.links, voice.plan)};
}

const tagLists = [
	{tag: 'yields', title: 'Yields', read: typedTag},
	{tag: 'throws', title: 'Throws', read: typedTag},
	{tag: 'fires', title: 'Fires', read: pointingTag},
	{tag: 'listens', title: 'Listens to', read: pointingTag},
	{tag: 'see', title: 'See also', read: pointingTag},
];

/** What the symbol yields, throws and fires, and where else to look. */
export function tagSections(symbol: ApiSymbol, voice: Voice): Section[] {
	return tagLists.flatMap(({tag, title, read}) => {
		const terms = tagsOf(symbol, tag).map(each => read(each, voice));
		return sectionOf(title, terms);
	});
}

/** Every other annotation, known or not, and whatever plugins have added. */
export function annotationsOf(symbol: ApiSymbol, voice: Voice): (Term & {name: string})[] {
	const custom = Object.entries(symbol.custom ?? {}).map(([name, value]) =>
		typeof value === 'string'
			? {name, ...termOf([], value, voice)}
			: {name, term: [emphasised('code', inspect(value, {depth: 4, breakLength: Infinity}))], description: []},
	);
	return [...otherTagsOf(symbol).map(tag => ({name: `@${tag.tag}`, ...pointingTag(tag, voice)})), ...custom];
}

/** Each `@example`, with its caption. */
export function examplesOf(symbol: ApiSymbol, {plan, links, file}: Voice): {caption: Block[]; body: Block[]}[] {
	return tagsOf(symbol, 'example')
		.map(exampleOf)
		.map(({caption, body, isMarkdown}) => ({
			caption: proseOf(caption, links, plan),
			body: isMarkdown ? proseOf(body, links, plan) : codeBlocks(body, languageOf(file)),
		}))
		.filter(({caption, body}) => caption.length + body.length > 0);
}
