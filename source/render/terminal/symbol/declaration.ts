import {soleSignatureOf} from '../../../document/symbol-content.js';
import {matchBraces} from '../../../model/inline-tags.js';
import type {ApiSymbol, Signature, SymbolKind, Type} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {linkSpan, symbolLink} from '../links.js';
import type {PageContext} from '../page.js';
import {counted} from '../text/counted.js';
import {joined, type Line, span, textOf} from '../text/line.js';
import {columnsOf, endOf, widestOf, widthOf} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import {callSpans, signatureLines, valueSpans, withoutParamTypes} from './signature.js';
import {typeAfter, typeParameterList, typeSpans} from './type.js';

const keywords = new Map<SymbolKind, string>([
	['module', 'module'],
	['namespace', 'namespace'],
	['class', 'class'],
	['interface', 'interface'],
	['enum', 'enum'],
	['typedef', 'type'],
	['function', 'function'],
	['event', 'event'],
]);

const mostOverloads = 4;
const mostBases = 5;
const basesOfMany = 3;

const isObjectType = ({text}: Type): boolean => matchBraces(text).get(0) === text.length - 1;

/** Modifiers that the page shows in another way. */
const unspoken = new Set(['exported', 'deprecated', 'optional', 'public']);

/** The symbol's modifiers, as they would stand before its name in code. */
export const modifiersOf = (symbol: ApiSymbol): string[] => symbol.modifiers.filter(word => !unspoken.has(word));

/** Keywords, each with a blank after it. */
export const keywordSpans = (words: string[]): Line => words.flatMap(word => [span(word, 'keyword'), span(' ')]);

/** The `?` after the name of an optional member. */
export const optionalMark = (symbol: ApiSymbol): Line => (symbol.modifiers.includes('optional') ? [span('?')] : []);

/** What a property or variable starts as. `this.name = name` only passes a parameter on, and says nothing. */
export const initialValueSpans = ({name, value}: ApiSymbol): Line => valueSpans(value === name ? undefined : value);

function keywordsOf(symbol: ApiSymbol): string[] {
	const words = modifiersOf(symbol);
	if (symbol.kind === 'variable') return words.map(word => (word === 'readonly' ? 'const' : word));
	const keyword = keywords.get(symbol.kind);
	return keyword ? [...words, keyword] : words;
}

function nameSpans(symbol: ApiSymbol): Line {
	return [...keywordSpans(keywordsOf(symbol)), span(symbol.name, 'strong'), ...optionalMark(symbol)];
}

/** Ways to write an overload, from the fullest to the briefest. */
const overloadForms: ((signature: Signature) => Signature)[] = [
	signature => signature,
	signature => ({...signature, typeParameters: undefined}),
	signature => withoutParamTypes({...signature, typeParameters: undefined}),
	({params}) => withoutParamTypes({params}),
];

/** The first few overloads that look different, all in the fullest form that fits. Each has a section further down. */
function overloadLines(symbol: ApiSymbol, signatures: Signature[], context: PageContext): Line[] {
	const callee = calleeSpans(symbol, context);
	const forms = overloadForms.map(form => {
		const calls = signatures.map(signature => callSpans(callee, form(signature), symbol.file));
		return [...new Map(calls.map(call => [textOf(call), call])).values()].slice(0, mostOverloads);
	});
	const shown = forms.find(calls => widestOf(calls) <= context.width) ?? forms.at(-1) ?? [];
	const rest = signatures.length - shown.length;
	const more = rest > 0 ? [[span(`and ${counted(rest, 'more overload')}`, 'muted')]] : [];
	return [...shown, ...more].flatMap(line => wrap(line, context.width, 2));
}

/** A class with dozens of mixins would fill the screen with them. */
function heritageSpans(keyword: 'extends' | 'implements', symbol: ApiSymbol, context: PageContext): Line {
	const types = symbol[keyword] ?? [];
	if (types.length === 0) return [];
	const shown = context.isInteractive && types.length > mostBases ? types.slice(0, basesOfMany) : types;
	const each = shown.map(type => typeSpans(type, symbol.file));
	const rest = types.length - shown.length;
	const more = rest > 0 ? [span(` and ${rest} more: press\u00A0`, 'muted'), span('b', 'key')] : [];
	return [span(' '), ...keywordSpans([keyword]), ...joined(each, span(', ')), ...more];
}

/** What stands before the parameters where the symbol is called. */
export function calleeSpans(symbol: ApiSymbol, {project}: PageContext): Line {
	if (symbol.kind === 'class') return [...keywordSpans(['new']), span(symbol.name, 'strong')];
	if (symbol.kind === 'interface') return [span(symbol.name, 'strong')];
	const owner = project.api.parentOf(symbol);
	if (symbol.kind !== 'constructor' || !owner) return nameSpans(symbol);
	return [...keywordSpans([...modifiersOf(symbol), 'new']), span(owner.name, 'strong')];
}

/** The symbol as code would declare it. */
export function declarationLines(symbol: ApiSymbol, context: PageContext): Line[] {
	const {file} = symbol;
	const signature = soleSignatureOf(symbol);
	if (signature) {
		const typeParameters = signature.typeParameters ?? symbol.typeParameters;
		return signatureLines(calleeSpans(symbol, context), {...signature, typeParameters}, file, context.width);
	}
	const {kind, signatures = [], type} = symbol;
	if (signatures.length > 1 && kind !== 'class' && kind !== 'interface')
		return overloadLines(symbol, signatures, context);
	// An object type's fields are listed below, so there is no need to read them twice.
	const isListedBelow = type && isObjectType(type) && context.project.api.childrenOf(symbol).length > 0;
	const declaration = [
		...nameSpans(symbol),
		...typeParameterList(symbol.typeParameters, file),
		...heritageSpans('extends', symbol, context),
		...heritageSpans('implements', symbol, context),
		...typeAfter(kind === 'typedef' ? ' = ' : ': ', isListedBelow ? {text: '{…}', links: []} : type, file),
		...initialValueSpans(symbol),
	];
	return wrap(declaration, context.width, 2);
}

/** What the symbol is and where: `method of Mesh · objects/Mesh.js:120`. */
export function originLines(symbol: ApiSymbol, {project, width, isInteractive}: PageContext): Line[] {
	const {id, file, line} = symbol;
	const path = `${file}:${line}`;
	const isCut = isInteractive && columnsOf(path) > width;
	const place = linkSpan(isCut ? `…${endOf(path, width - 1)}` : path, {kind: 'source', file, line, id}, 'muted');
	const owner = project.api.parentOf(symbol);
	if (!owner || (owner.isFile && !isMember(symbol))) return wrap([place], width);
	const role = [span(isMember(symbol) ? `${symbol.kind} of ` : 'in ', 'muted'), symbolLink(owner)];
	const both = [...role, span(' · ', 'muted'), place];
	return widthOf(both) <= width ? [both] : [...wrap(role, width), ...wrap([place], width)];
}
