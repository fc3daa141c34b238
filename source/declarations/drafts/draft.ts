import {type Doc, joinTexts} from '../../comments/doc.js';
import type {SymbolKind} from '../../model/symbol.js';
import type {Declaration} from '../../syntax/file-syntax.js';
import type {Draft, Keep} from '../facts.js';
import type {Pair} from '../pairs/pair.js';
import type {Placement} from '../placement/placer.js';
import {mergeTypeParameters, type ParamContext} from './params.js';
import {callableKinds, describesACall, hasSignature, signatureOf, valueKinds} from './signature.js';

/** The kinds that only a declaration or a tag can give: no value implies them. */
export const declaredTypeKinds = new Set<SymbolKind>(['class', 'interface', 'enum', 'typedef', 'namespace']);

/** Whether the code is more specific than the tag: `@function` adds nothing to a class, nor `@const` to a function. */
function codeKindWins(coded: SymbolKind, written: SymbolKind, doc: Doc): boolean {
	if (coded === 'constructor') return written !== 'event';
	if (written === 'variable')
		return declaredTypeKinds.has(coded) || (coded === 'function' && doc.modifiers.includes('readonly'));
	return coded === 'class' && callableKinds.has(written) && !doc.isShort;
}

function kindOf({doc, code}: Pair): SymbolKind {
	const coded = code?.kind ?? 'variable';
	if (doc?.kind) return codeKindWins(coded, doc.kind, doc) ? coded : doc.kind;
	// A variable whose comment has `@param` or `@returns` holds a function, however it was made.
	const holdsFunction = coded === 'variable' && !code?.accessor && describesACall(doc) && doc?.type === undefined;
	return holdsFunction ? 'function' : coded;
}

/** The code's bases, then those that only the comment knows. A comment's `Base<Item>` refines the code's `Base`. */
function mergeBases(coded: string[] = [], written: string[] = []): string[] | undefined {
	if (written.length === 0) return coded.length > 0 ? coded : undefined;
	const lastNameOf = (type: string): string | undefined =>
		type
			.replace(/\.?<.*/s, '')
			.split(/[.~:/]/)
			.at(-1);
	const refined = coded.map(
		base => written.find(each => lastNameOf(each) === lastNameOf(base) && each.includes('<')) ?? base,
	);
	const known = new Set(coded.map(lastNameOf));
	return [...refined, ...written.filter(base => !known.has(lastNameOf(base)))];
}

/** The modifiers that the model shows in other ways, or not at all. */
const impliedModifiers = new Set(['public', 'static', 'callback']);

function modifiersOf({doc, code}: Pair, kind: SymbolKind, name: string): string[] {
	const all = (code?.modifiers ?? []).concat(doc?.modifiers ?? []);
	if (!doc && /^_[^_]/.test(name) && !code?.exportedAs && !all.includes('protected')) all.push('private');
	const applies = (modifier: string): boolean =>
		!impliedModifiers.has(modifier) && (modifier !== 'readonly' || valueKinds.has(kind));
	return all.filter((modifier, index) => applies(modifier) && all.indexOf(modifier) === index);
}

function typeOf(doc: Doc | undefined, code: Declaration | undefined): string | undefined {
	const ofAccessor = code?.accessor === 'get' ? doc?.returns?.type : code?.accessor && doc?.params[0]?.type;
	return code?.type ?? doc?.type ?? ofAccessor;
}

function descriptionOf({doc, code}: Pair): string {
	if (!doc) return '';
	const summary = doc.tags.find(({tag}) => tag === 'summary')?.text;
	return doc.description || (code?.accessor && doc.returns?.description) || summary || '';
}

/** `@namespace` on `var shapes = factory` makes a namespace, whatever the value is called. */
function overridesAlias({doc, code}: Pair, name: string): boolean {
	return doc?.kind !== undefined && declaredTypeKinds.has(doc.kind) && code?.aliasOf?.at(-1) !== name;
}

/** What a pair's comment and code say together. */
export function draftOf(pair: Pair, placement: Placement, keep: Keep, context: ParamContext): Draft {
	const {doc, code} = pair;
	const {name, owner, path, instance, isPathWritten, codeOwner, reach} = placement;
	const kind = kindOf(pair);
	const isGenericType =
		!callableKinds.has(kind) && !(kind === 'typedef' && code === undefined && hasSignature(pair, kind));
	const type = typeOf(doc, code);
	const signature = signatureOf(pair, kind, type, context);
	// On a generic type, `@template` is about the type rather than about its signature.
	if (signature && isGenericType && signature.typeParameters === doc?.typeParameters)
		signature.typeParameters = undefined;
	const classText = doc?.classDescription;
	if (signature && classText !== undefined) signature.description = doc?.description || undefined;
	return {
		name,
		kind,
		owner,
		path,
		instance,
		isPathWritten,
		codeOwner,
		reach,
		keep,
		line: code?.line ?? doc?.tags.find(tag => tag.name === doc.name)?.line ?? doc?.line ?? 1,
		endLine: code?.endLine,
		description:
			classText === undefined ? descriptionOf(pair) : joinTexts(classText, signature ? undefined : doc?.description),
		modifiers: modifiersOf(pair, kind, name),
		tags: doc?.tags ?? [],
		type,
		valueType: code?.valueType,
		value: doc?.value ?? code?.value,
		typeParameters: isGenericType ? mergeTypeParameters(code?.typeParameters, doc) : undefined,
		signature,
		extends: mergeBases(code?.extends, doc?.extends),
		implements: mergeBases(code?.implements, doc?.implements),
		custom: doc && Object.keys(doc.custom).length > 0 ? doc.custom : undefined,
		scope: code?.scope,
		localNames: code?.localNames,
		exportedAs: code?.exportedAs,
		aliasOf: overridesAlias(pair, name) ? undefined : code?.aliasOf,
		accessor: code?.accessor,
		isOverload: code?.isOverload || doc?.isOverload,
		isDocumented: doc && true,
		isExportComment: code?.isExportComment,
		isDestructured: code?.isDestructured,
	};
}
