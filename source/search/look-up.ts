import {type Api, separatorBefore} from '../model/api.js';
import {companionsOf, exportsNamed, followPath, isTypeOnly} from '../model/exports.js';
import {inheritedMembersOf} from '../model/inheritance.js';
import {importPathsOf} from '../model/packages/import-paths.js';
import {exportedAs, rankOf, ranks} from '../model/packages/public-api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember, isPrivate} from '../model/traits.js';
import {fold} from './text/fold.js';

/** Puts a name in the form in which names are compared. */
type Normalize = (name: string) => string;

const separators = '.#~';
const qualified = /^(?<owner>.+?)[.#~](?<name>#?[^.#~]+)$/;
const maxNameLength = 1000;

/** Whether `path` is the symbol's name after any number of its owners' names. */
function isPathOf(api: Api, symbol: ApiSymbol, path: string, normalize: Normalize): boolean {
	const name = normalize(symbol.name);
	if (!path.endsWith(name)) return false;
	if (path === name) return true;
	const before = path.slice(0, path.length - name.length);
	const owner = api.parentOf(symbol);
	if (!owner) return false;
	if (separators.includes(before.slice(-1))) return isPathOf(api, owner, before.slice(0, -1), normalize);
	return name.startsWith('#') && isPathOf(api, owner, before, normalize);
}

function exportsMatching(api: Api, owners: readonly ApiSymbol[], name: string, normalize: Normalize): ApiSymbol[] {
	const exports = owners.flatMap(owner => owner.exports ?? []);
	return exports.filter(each => normalize(each.name) === name).flatMap(each => api.get(each.target) ?? []);
}

function inheritedMatching(api: Api, owners: ApiSymbol[], name: string, normalize: Normalize): ApiSymbol[] {
	const members = owners.flatMap(owner => inheritedMembersOf(api, owner)).flatMap(group => group.members);
	return members.filter(member => normalize(member.name) === name);
}

function candidatesFor(api: Api, path: string, normalize: Normalize): ApiSymbol[] {
	const declared = api.symbols.filter(symbol => isPathOf(api, symbol, path, normalize));
	const {owner, name} = qualified.exec(path)?.groups ?? {};
	if (!owner || !name) {
		const standsAlone = declared.some(symbol => !isMember(symbol) && !symbol.isFile);
		return standsAlone ? declared : [...declared, ...exportsMatching(api, api.symbols, path, normalize)];
	}
	if (declared.length > 0) return declared;
	const owners = candidatesFor(api, owner, normalize);
	return [...inheritedMatching(api, owners, name, normalize), ...exportsMatching(api, owners, name, normalize)];
}

/** Keeps the likeliest meanings of a name. A preference that none of them meets is skipped. */
function narrow(api: Api, candidates: ApiSymbol[], path: string): ApiSymbol[] {
	if (candidates.length < 2) return candidates;
	const owners = new Set(candidates.map(symbol => symbol.parent));
	const preferences: ((symbol: ApiSymbol) => boolean)[] = [
		symbol => !symbol.isFile,
		symbol => !(symbol.kind === 'module' && owners.has(symbol.id)),
		symbol => !isMember(symbol),
		symbol => rankOf(api, symbol) === ranks.mainEntry,
		symbol => rankOf(api, symbol) === ranks.otherEntry,
		symbol => path.at(-symbol.name.length - 1) === separatorBefore(symbol),
		symbol => !isPrivate(symbol),
	];
	let left = [...new Set(candidates)];
	for (const isPreferred of preferences) {
		if (left.some(isPreferred)) left = left.filter(isPreferred);
	}
	// A type and a value of one name are one page, for which the value stands.
	return left.filter(symbol => !isTypeOnly(symbol) || !companionsOf(api, symbol).some(other => left.includes(other)));
}

/** What an importer means by a name. The main entry's default export goes by the name that it is declared with. */
function importedAs(api: Api, name: string): ApiSymbol[] {
	const main = api.get(importPathsOf(api).find(path => path.isMain)?.module);
	const defaults = main ? exportsNamed(api, main, 'default').filter(symbol => symbol.name === name) : [];
	return main && defaults.length > 0 ? [...exportsNamed(api, main, name), ...defaults] : exportedAs(api, name);
}

const asWritten: Normalize = name => name;

/** A path that starts at one of the package's exports is followed from there. Any other is looked for everywhere. */
function exactCandidatesFor(api: Api, path: string): ApiSymbol[] {
	const [first = '', ...rest] = path.split(/[.#~]/);
	const starts = importedAs(api, first);
	const exported = followPath(api, starts, rest);
	if (exported.length > 0) return exported;
	const candidates = candidatesFor(api, path, asWritten);
	// If `Shape` is the main entry's, `Shape.area` is not a member of some other `Shape`.
	const rank = starts[0] ? rankOf(api, starts[0]) : ranks.unexported;
	return candidates.filter(symbol => rankOf(api, symbol) <= rank);
}

/**
 * The symbols that a typed name can mean: an id, `Mesh`, `Mesh.raycast`, `Mesh#raycast`, an inherited member, an
 * exported name or a full dotted name. Letter case and accents are ignored only when nothing matches with them.
 * In a package, the main entry's exports come first, then the other entries'. Several symbols mean a tie.
 */
export function lookUp(api: Api, typed: string): ApiSymbol[] {
	const identified = api.get(typed);
	if (identified && !identified.isFile && identified.name !== typed) return [identified];
	const path = typed
		.trim()
		.replace(/^module:|\(\)$/g, '')
		.replace('.prototype.', '#');
	if (path === '' || path.length > maxNameLength) return identified ? [identified] : [];
	const exact = narrow(api, exactCandidatesFor(api, path), path);
	// An id must be able to single out its symbol, but a module's id is often also the name of the class in it.
	if (identified && (identified.kind !== 'module' || exact.length !== 1)) return [identified];
	if (exact.length > 0) return exact;
	const modules = api.childrenOf(null).filter(symbol => symbol.isFile && symbol.file === path);
	if (modules.length > 0) return modules;
	const hasNoExactMatch = candidatesFor(api, path, asWritten).length === 0;
	return hasNoExactMatch ? narrow(api, candidatesFor(api, fold(path), fold), path) : [];
}
