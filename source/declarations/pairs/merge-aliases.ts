import {addTo, groupBy} from '../../model/grouping.js';
import type {Declaration, FileSyntax} from '../../syntax/file-syntax.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import {type CodePair, isOwnedInCode, namesItsSymbol, type Pair} from './pair.js';

type Usage = {exportCount: number; hasPrototype: boolean};

/** The original keeps its own comment, unless only the alias's gives a name or an owner. */
function withBestDoc(original: CodePair, alias: CodePair): CodePair {
	const takesDoc = !original.doc || (namesItsSymbol(alias.doc) && !namesItsSymbol(original.doc));
	return takesDoc ? {...original, doc: alias.doc} : original;
}

/** `var Shape = (function () { function Inner() {} return Inner; })()` declares one thing. */
function takeOuterName(original: CodePair, alias: CodePair): CodePair {
	const {isNameless, exposure, level} = alias.code;
	const name = isNameless ? original.code.name : alias.code.name;
	const localNames = [...(original.code.localNames ?? []), ...(alias.code.localNames ?? [])];
	return {...withBestDoc(original, alias), code: {...original.code, name, exposure, level, localNames}};
}

/** `shapes.area = area` and `return {area}` make a member of a function that is declared apart. */
function becomeMember(original: CodePair, alias: CodePair): CodePair {
	const {name, owner, path, instance, exposure, literal} = alias.code;
	const modifiers = [...original.code.modifiers, ...alias.code.modifiers];
	const code = {...original.code, name, owner, path, instance, exposure, literal, modifiers};
	return {...withBestDoc(original, alias), code};
}

/** The original's comment names its owner already. The assignment only tells whether instances have it. */
function confirmMember(original: CodePair, alias: CodePair): CodePair | undefined {
	const {doc, keepsCodeName} = original;
	const isSameName = original.code.name === alias.code.name;
	if (!doc || alias.doc || !(isSameName || doc.name === alias.code.name)) return undefined;
	const scope = doc.scope ?? (alias.code.instance ? 'instance' : undefined);
	return {...original, doc: {...doc, scope}, keepsCodeName: keepsCodeName || isSameName};
}

function mayBecomeMember(original: CodePair, alias: CodePair): boolean {
	const {code} = original;
	if (isOwnedInCode(code) || code.exportedAs || (alias.code.instance && isCapitalised(code.name))) return false;
	if (alias.code.path?.[0] === code.name || (original.doc && alias.doc)) return false;
	const isRevealed = code.level === 'local' && alias.code.literal !== undefined && alias.code.owner !== undefined;
	const isListed =
		alias.code.exposure === 'member' || alias.code.exposure === 'public' || (isRevealed && Boolean(original.doc));
	if (original.doc || isCapitalised(code.name)) return code.name === alias.code.name && isListed;
	return code.kind === 'function' && (isListed || alias.doc !== undefined);
}

/**
 * Whether an export's comment must be kept apart from the original's. One on `export {ignite as kindle}` is about `kindle`,
 * and may well deprecate only that name, unless that is the only name and the only comment that users see.
 */
function isOwnComment({code, doc}: CodePair, original: CodePair, {exportCount}: Usage): boolean {
	const isRenamed = code.name !== original.code.name && !code.isNameless;
	if (!code.isExportComment && !(doc && isRenamed && original.code.kind === 'function')) return false;
	return original.doc !== undefined || (isRenamed && (exportCount > 1 || original.code.exportedAs !== undefined));
}

/** The one pair that an original and its alias make, or nothing if they are two symbols. */
function merge(original: CodePair, alias: CodePair, usage: Usage): CodePair | undefined {
	const {code} = alias;
	if (code.exportedAs !== undefined && code.exposure === 'documented') {
		const areBothNamed = namesItsSymbol(alias.doc) && namesItsSymbol(original.doc);
		const staysApart = namesItsSymbol(alias.doc) ? areBothNamed : isOwnComment(alias, original, usage);
		return staysApart ? undefined : withBestDoc(original, alias);
	}
	if (!isOwnedInCode(code)) {
		const isWrapper = code.start <= original.code.start && original.code.end <= code.end;
		return isWrapper ? takeOuterName(original, alias) : undefined;
	}
	if (namesItsSymbol(original.doc)) return confirmMember(original, alias);
	// What is exported or has a prototype stays a symbol of its own, whatever it is assigned to.
	const isIndependent = usage.exportCount > 0 || usage.hasPrototype;
	return !isIndependent && mayBecomeMember(original, alias) ? becomeMember(original, alias) : undefined;
}

/** Makes a function from a local name to how the file uses it. */
function usageFinder({exports, declarations}: FileSyntax): (name: string) => Usage {
	const exportsByName = groupBy(exports, each => ('local' in each ? each.local.join('.') : ''));
	const withPrototype = new Set(declarations.map(({instance, path}) => (instance ? path?.join('.') : undefined)));
	return name => ({
		exportCount: exportsByName.get(name)?.length ?? 0,
		hasPrototype: withPrototype.has(name) && !isCapitalised(name),
	});
}

/** Joins each name that merely repeats a declaration of the same file with that declaration, where they are one thing. */
export function mergeAliases(pairs: Pair[], syntax: FileSyntax): Pair[] {
	if (!pairs.some(({code}) => code?.aliasOf?.length === 1)) return pairs;
	const declared = new Map<string, number[]>();
	for (const [index, {code, isMerged}] of pairs.entries()) {
		if (!code?.aliasOf && !isMerged) for (const name of code?.localNames ?? []) addTo(declared, name, index);
	}
	const usageOf = usageFinder(syntax);
	const result = [...pairs];
	const pairAt = (index: number): CodePair => result[index] as CodePair;
	for (const [index, {code}] of pairs.entries()) {
		const [name, further] = code?.aliasOf ?? [];
		if (!code || name === undefined || further !== undefined) continue;
		const isVisible = ({scope, level}: Declaration): boolean =>
			scope === code.scope && (level !== 'local' || code.level === 'local');
		const visible = declared.get(name)?.filter(each => isVisible(pairAt(each).code)) ?? [];
		// Where separate wrappers declare the same name, the last one before the alias is the one in its scope.
		const original = visible.findLast(each => pairAt(each).code.start < code.end) ?? visible[0];
		const merged = original !== undefined && merge(pairAt(original), pairAt(index), usageOf(name));
		if (!merged) continue;
		result[original] = merged;
		result[index] = {...pairAt(index), isMerged: true, mergedInto: original};
	}
	return result;
}
