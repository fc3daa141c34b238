import {addTo} from '../model/grouping.js';
import type {FileSyntax} from '../syntax/file-syntax.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {type CodeEntry, type Entry, isOwnedInCode, placesItself} from './entry.js';

const hasCode = (entry: Entry): entry is CodeEntry => entry.code !== undefined;

function absorb(original: CodeEntry, alias: CodeEntry): void {
	if (!original.doc || (placesItself(alias.doc) && !placesItself(original.doc))) original.doc = alias.doc;
	alias.isAbsorbed = true;
}

/** `var Shape = (function () { function Inner() {} return Inner; })()` declares one thing. */
function takeOuterName(original: CodeEntry, alias: CodeEntry): void {
	const {name, isNameless, standing, level, localNames = []} = alias.code;
	Object.assign(original.code, {standing, level, localNames: [...(original.code.localNames ?? []), ...localNames]});
	if (!isNameless) original.code.name = name;
	absorb(original, alias);
}

/** `shapes.area = area` and `return {area}` make a member of a function that is declared apart. */
function becomeMember(original: CodeEntry, alias: CodeEntry): void {
	const {name, owner, path, instance, standing, literal, modifiers} = alias.code;
	Object.assign(original.code, {name, owner, path, instance, standing, literal});
	original.code.modifiers = [...original.code.modifiers, ...modifiers];
	absorb(original, alias);
}

function mayBecomeMember(original: CodeEntry, alias: CodeEntry): boolean {
	const {code} = original;
	if (isOwnedInCode(code) || code.exportedAs || (alias.code.instance && isCapitalised(code.name))) return false;
	if (alias.code.path?.[0] === code.name || (original.doc && alias.doc)) return false;
	const isRevealed = code.level === 'local' && alias.code.literal !== undefined && alias.code.owner !== undefined;
	const isListed =
		alias.code.standing === 'member' || alias.code.standing === 'public' || (isRevealed && Boolean(original.doc));
	if (original.doc || isCapitalised(code.name)) return code.name === alias.code.name && isListed;
	return code.kind === 'function' && (isListed || alias.doc !== undefined);
}

function adopt(original: CodeEntry, alias: CodeEntry, standsAlone: boolean): void {
	const {code} = alias;
	const isSameName = original.code.name === code.name;
	const isBareExport = code.exportedAs !== undefined && code.standing === 'documented';
	if (isBareExport) {
		if (!(placesItself(alias.doc) && placesItself(original.doc))) absorb(original, alias);
	} else if (!isOwnedInCode(code)) {
		if (code.start <= original.code.start && original.code.end <= code.end) takeOuterName(original, alias);
	} else if (placesItself(original.doc)) {
		if (alias.doc || !(isSameName || original.doc?.name === code.name)) return;
		// The comment names the owner; the code knows whether instances have it.
		if (code.instance && original.doc) original.doc.scope ??= 'instance';
		original.keepsCodeName ||= isSameName;
		alias.isAbsorbed = true;
	} else if (!standsAlone && mayBecomeMember(original, alias)) {
		becomeMember(original, alias);
	}
}

/** Joins each name that merely repeats a declaration of the same file with that declaration, where they are one thing. */
export function adoptAliases(entries: Entry[], syntax: FileSyntax): void {
	const coded = entries.filter(hasCode);
	const declared = new Map<string, CodeEntry[]>();
	for (const entry of coded) {
		if (!entry.code.aliasOf && !entry.isAbsorbed)
			for (const name of entry.code.localNames ?? []) addTo(declared, name, entry);
	}
	const exported = new Set(
		syntax.exports.flatMap(each => ('local' in each && each.local.length === 1 ? each.local : [])),
	);
	const hasPrototype = new Set(
		coded.flatMap(({code}) =>
			code.instance && code.path?.length === 1 && !isCapitalised(code.path[0]) ? code.path : [],
		),
	);
	for (const alias of coded) {
		const [name = '', ...further] = alias.code.aliasOf ?? [];
		const visible = declared
			.get(name)
			?.filter(({code}) => code.scope === alias.code.scope && (code.level !== 'local' || alias.code.level === 'local'));
		// Among namesakes in separate wrappers, the last one before the alias is the one in its scope.
		const original = visible?.findLast(({code}) => code.start < alias.code.end) ?? visible?.[0];
		if (original && further.length === 0) adopt(original, alias, exported.has(name) || hasPrototype.has(name));
	}
}
