import type {ApiSymbol, SymbolKind, Type} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {linkSpan, symbolLink} from '../links.js';
import type {PageContext} from '../page.js';
import {soleSignatureOf} from '../said.js';
import {joined, type Line, span} from '../text/line.js';
import {clip, widthOf} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import {signatureLines, valueSpans} from './signature.js';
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

/** Modifiers that the page shows in another way. */
const unspoken = new Set(['exported', 'deprecated', 'optional', 'public']);

/** The symbol's modifiers, as they would stand before its name in code. */
export const modifiersOf = (symbol: ApiSymbol): string[] => symbol.modifiers.filter(word => !unspoken.has(word));

/** Keywords, each with a blank after it. */
export const keywordSpans = (words: string[]): Line => words.flatMap(word => [span(word, 'keyword'), span(' ')]);

/** The `?` after the name of an optional member. */
export const optionalMark = (symbol: ApiSymbol): Line => (symbol.modifiers.includes('optional') ? [span('?')] : []);

function nameSpans(symbol: ApiSymbol): Line {
	const keyword = keywords.get(symbol.kind);
	return [
		...keywordSpans([...modifiersOf(symbol), ...(keyword ? [keyword] : [])]),
		span(symbol.name, 'strong'),
		...optionalMark(symbol),
	];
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
	const declaration = [
		...nameSpans(symbol),
		...typeParameterList(symbol.typeParameters, file),
		...heritageSpans('extends', symbol.extends, file),
		...heritageSpans('implements', symbol.implements, file),
		...typeAfter(symbol.kind === 'typedef' ? ' = ' : ': ', symbol.type, file),
		...valueSpans(symbol.value),
	];
	// An object type's fields are listed below, so there is no need to read them twice.
	const isSpeltOut = symbol.type?.text.startsWith('{') && context.project.api.childrenOf(symbol).length > 0;
	return wrap(isSpeltOut ? clip(declaration, context.width * 2) : declaration, context.width, 2);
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
