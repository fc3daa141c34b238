import {matchBraces} from '../../model/inline-tags.js';
import type {ApiSymbol, Signature, SymbolKind, Type} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {linkSpan, symbolLink} from '../links.js';
import type {PageContext} from '../page.js';
import {soleSignatureOf} from '../said.js';
import {joined, type Line, span} from '../text/line.js';
import {widthOf} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import {outlinedSignature, signatureLines, valueSpans} from './signature.js';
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

const isObjectType = ({text}: Type): boolean => matchBraces(text).get(0) === text.length - 1;

/** Modifiers that the page shows in another way. */
const unspoken = new Set(['exported', 'deprecated', 'optional', 'public']);

/** The symbol's modifiers, as they would stand before its name in code. */
export const modifiersOf = (symbol: ApiSymbol): string[] => symbol.modifiers.filter(word => !unspoken.has(word));

/** Keywords, each with a blank after it. */
export const keywordSpans = (words: string[]): Line => words.flatMap(word => [span(word, 'keyword'), span(' ')]);

/** The `?` after the name of an optional member. */
export const optionalMark = (symbol: ApiSymbol): Line => (symbol.modifiers.includes('optional') ? [span('?')] : []);

function keywordsOf(symbol: ApiSymbol): string[] {
	const words = modifiersOf(symbol);
	if (symbol.kind === 'variable') return words.map(word => (word === 'readonly' ? 'const' : word));
	const keyword = keywords.get(symbol.kind);
	return keyword ? [...words, keyword] : words;
}

function nameSpans(symbol: ApiSymbol): Line {
	return [...keywordSpans(keywordsOf(symbol)), span(symbol.name, 'strong'), ...optionalMark(symbol)];
}

/** The first few overloads in brief. Each has a section of its own further down. */
function overloadLines(symbol: ApiSymbol, signatures: Signature[], context: PageContext): Line[] {
	const shown = signatures.length > mostOverloads ? signatures.slice(0, mostOverloads - 1) : signatures;
	const callee = calleeSpans(symbol, context);
	const lines = shown.flatMap(signature => {
		const options = [signature, {...signature, typeParameters: undefined}, {params: signature.params}];
		const forms = options.map(each => outlinedSignature(callee, each, symbol.file, context.width));
		return forms.find(form => form.length === 1) ?? forms.at(-1) ?? [];
	});
	const rest = signatures.length - shown.length;
	return rest > 0 ? [...lines, ...wrap([span(`and ${rest} more overloads`, 'muted')], context.width)] : lines;
}

function heritageSpans(keyword: string, types: Type[] = [], file: string): Line {
	if (types.length === 0) return [];
	const each = types.map(type => typeSpans(type, file));
	return [span(' '), ...keywordSpans([keyword]), ...joined(each, span(', '))];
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
		...heritageSpans('extends', symbol.extends, file),
		...heritageSpans('implements', symbol.implements, file),
		...typeAfter(kind === 'typedef' ? ' = ' : ': ', isListedBelow ? {text: '{…}', links: []} : type, file),
		...valueSpans(symbol.value),
	];
	return wrap(declaration, context.width, 2);
}

/** What the symbol is and where: `method of Mesh · objects/Mesh.js:120`. */
export function originLines(symbol: ApiSymbol, {project, width}: PageContext): Line[] {
	const {id, file, line} = symbol;
	const place = linkSpan(`${file}:${line}`, {kind: 'source', file, line, id}, 'muted');
	const owner = project.api.parentOf(symbol);
	if (!owner || (owner.isFile && !isMember(symbol))) return wrap([place], width);
	const role = [span(`${symbol.kind} ${isMember(symbol) ? 'of' : 'in'} `, 'muted'), symbolLink(owner)];
	const both = [...role, span(' · ', 'muted'), place];
	return widthOf(both) <= width ? [both] : [...wrap(role, width), ...wrap([place], width)];
}
