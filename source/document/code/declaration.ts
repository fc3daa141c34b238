import type {CheckedSignature, CheckedType} from '../../checker/answer.js';
import type {Api} from '../../model/api.js';
import {defaultExportName, preferredRouteTo} from '../../model/packages/import-lines.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import type {DocumentContext} from '../context.js';
import type {ShownSymbol} from '../symbol/description.js';
import {ownSignaturesOf} from '../symbol/description.js';
import type {Subject} from '../symbol/subject.js';
import {aside, emphasised, group, joined, keywords, type Run} from '../text.js';
import {callRuns, typeParameterList, typeStyle, valueRuns} from './signature.js';
import {typeAfter, typeRuns} from './type.js';

const keywordOfKind = new Map<SymbolKind, string>([
	['module', 'module'],
	['namespace', 'namespace'],
	['class', 'class'],
	['interface', 'interface'],
	['enum', 'enum'],
	['typedef', 'type'],
	['function', 'function'],
	['event', 'event'],
]);

/** Of more bases than `maxBases`, the explorer names only the first few. */
const maxBases = 5;
const firstBases = 3;

/** Modifiers that the page shows in another way. */
const impliedModifiers = new Set(['exported', 'deprecated', 'optional', 'public', 'component']);

/** The symbol's modifiers, as they would stand before its name in code. */
export const modifiersOf = (symbol: ApiSymbol): string[] =>
	symbol.modifiers.filter(word => !impliedModifiers.has(word));

/** The `?` after the name of an optional member. */
export const optionalMark = (symbol: ApiSymbol): string => (symbol.modifiers.includes('optional') ? '?' : '');

/** What a property or variable starts as. `this.name = name` only passes a parameter on, and says nothing. */
export const initialValueRuns = ({name, value}: ApiSymbol): Run[] => valueRuns(value === name ? undefined : value);

/** Whether the symbol's type, or its result's, was worked out from code that does not state it. */
export function isInferred(symbol: ShownSymbol): boolean {
	const [signature] = ownSignaturesOf(symbol);
	const type: CheckedType | undefined = signature ? signature.returns?.type : symbol.type;
	return type?.inferred === true;
}

function keywordsOf(symbol: ShownSymbol): string[] {
	const words = modifiersOf(symbol);
	if (symbol.modifiers.includes('component')) return [...words, 'component'];
	if (symbol.kind !== 'variable') return [...words, keywordOfKind.get(symbol.kind) ?? []].flat();
	if (symbol.signatures?.length) return [...words.filter(word => word !== 'readonly'), 'function'];
	return words.map(word => (word === 'readonly' ? 'const' : word));
}

/** The symbol as its importers know it: under its exported name, and as a function even if it is declared as a method. */
function asImported(symbol: ShownSymbol, api: Api): ShownSymbol {
	const route = preferredRouteTo(api, api.get(symbol.id) ?? symbol);
	const exported = route?.names.at(-1);
	if (!route || !exported) return symbol;
	const name = exported === 'default' ? defaultExportName(symbol, route.path) : exported;
	if (!isMember(symbol)) return {...symbol, name};
	return {...symbol, name, kind: 'variable', modifiers: symbol.modifiers.filter(word => word !== 'static')};
}

/** The symbol's keywords and name. For a constructor, that is `new` and the name of its class. */
export function nameRuns(symbol: ShownSymbol, {project}: DocumentContext): Run[] {
	const owner = symbol.kind === 'constructor' ? project.api.parentOf(symbol) : undefined;
	if (owner) return [...keywords(...modifiersOf(symbol), 'new'), emphasised('strong', owner.name)];
	const imported = asImported(symbol, project.api);
	return [...keywords(...keywordsOf(imported)), emphasised('strong', imported.name), optionalMark(symbol)];
}

/** A class with dozens of mixins would fill the screen with them. */
function heritageRuns(keyword: 'extends' | 'implements', symbol: ApiSymbol, context: DocumentContext): Run[] {
	const types = symbol[keyword] ?? [];
	if (types.length === 0) return [];
	const shown = context.isInteractive && types.length > maxBases ? types.slice(0, firstBases) : types;
	const each = shown.map(type => typeRuns(type, typeStyle(symbol.file, 'term', context)));
	const rest = types.length - shown.length;
	const more = rest > 0 ? [aside(` and ${rest} more: press\u00A0`), emphasised('kbd', 'b')] : [];
	return [{kind: 'softBreak', flat: ' '}, ...keywords(keyword), ...joined(each, ', '), ...more];
}

/** One way to call something, after its name. */
export function callDeclaration(name: Run[], call: CheckedSignature, file: string, context: DocumentContext): Run[] {
	const mark = call.returns?.type?.inferred ? [' ', aside('(result\u00A0inferred)')] : [];
	return [...group(...name, ...callRuns(call, typeStyle(file, 'signature', context))), ...mark];
}

/** The symbol as code would declare it. Of a function with overloads, the first. */
export function declarationOf({symbol, answer}: Subject, context: DocumentContext): Run[] {
	const name = nameRuns(symbol, context);
	const [signature] = ownSignaturesOf(symbol);
	if (signature) {
		const typeParameters = signature.typeParameters ?? symbol.typeParameters;
		return callDeclaration(name, {...signature, typeParameters}, symbol.file, context);
	}
	const hasFields = context.project.api.childrenOf(symbol).length > 0 || Boolean(answer?.members.length);
	const hidesObjects = hasFields && !context.showsWritten && !answer?.choices;
	const style = {...typeStyle(symbol.file, 'declaration', context), hidesObjects};
	// `const Colours: {…} (inferred)` would add nothing to the list of its members.
	const type =
		hidesObjects && isInferred(symbol) && /^\{.*\}$/s.test(symbol.type?.text ?? '') ? undefined : symbol.type;
	const declaration = group(
		...name,
		...typeParameterList(symbol.typeParameters, style),
		...heritageRuns('extends', symbol, context),
		...heritageRuns('implements', symbol, context),
		...typeAfter(symbol.kind === 'typedef' ? ' = ' : ': ', type, style),
		...initialValueRuns(symbol),
	);
	return type && isInferred(symbol) ? [...declaration, ' ', aside('(inferred)')] : declaration;
}
