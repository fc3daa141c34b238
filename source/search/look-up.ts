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

/** Applies each preference in turn. One that no candidate meets is skipped. */
function preferring(candidates: ApiSymbol[], preferences: ((symbol: ApiSymbol) => boolean)[]): ApiSymbol[] {
	let left = [...new Set(candidates)];
	for (const isPreferred of preferences) {
		if (left.length > 1 && left.some(isPreferred)) left = left.filter(isPreferred);
	}
	return left;
}

/** Keeps the likeliest sort of match: a class rather than its file or its module, and a function rather than a method. */
function likeliestAmong(candidates: ApiSymbol[], path: string): ApiSymbol[] {
	const owners = new Set(candidates.map(symbol => symbol.parent));
	return preferring(candidates, [
		symbol => !symbol.isFile,
		symbol => !(symbol.kind === 'module' && owners.has(symbol.id)),
		symbol => !isMember(symbol),
		symbol => path.at(-symbol.name.length - 1) === separatorBefore(symbol),
		symbol => !isPrivate(symbol),
	]);
}

const asWritten: Normalize = name => name;

/** The typed name without the syntax that may surround it, or `undefined` if that leaves no name. */
function pathIn(typed: string): string | undefined {
	const path = typed
		.trim()
		.replace(/^module:|\(\)$/g, '')
		.replace('.prototype.', '#');
	return path === '' || path.length > maxNameLength ? undefined : path;
}

/**
 * The symbol that has this id, unless the id is also a plain name, which may mean something else. An id in `a.js` also
 * finds its symbol in `a.d.ts`, so that it keeps working once a package's types are installed.
 */
function withId(api: Api, typed: string): ApiSymbol | undefined {
	const symbol = api.get(typed) ?? api.get(typed.replace(/\.([cm]?)js:/, '.d.$1ts:'));
	return symbol && !symbol.isFile && symbol.name !== typed ? symbol : undefined;
}

/** What the name matches anywhere in the project, whatever the package exports. */
function matchesOf(api: Api, typed: string): ApiSymbol[] {
	const identified = api.get(typed);
	const path = pathIn(typed);
	if (path === undefined || withId(api, typed)) return identified ? [identified] : [];
	const exact = likeliestAmong(candidatesFor(api, path, asWritten), path);
	// An id must be able to single out its symbol, but a module's id is often also the name of the class in it.
	if (identified && (identified.kind !== 'module' || exact.length !== 1)) return [identified];
	if (exact.length > 0) return exact;
	const files = api.childrenOf(null).filter(symbol => symbol.isFile && symbol.file === path);
	return files.length > 0 ? files : likeliestAmong(candidatesFor(api, fold(path), fold), path);
}

/** What an importer means by a name. The main entry's default export goes by the name that it is declared with. */
function importedAs(api: Api, name: string): ApiSymbol[] {
	const main = api.get(importPathsOf(api).find(path => path.isMain)?.module);
	const defaults = main ? exportsNamed(api, main, 'default').filter(symbol => symbol.name === name) : [];
	return main && defaults.length > 0 ? [...exportsNamed(api, main, name), ...defaults] : exportedAs(api, name);
}

/** Follows a name that starts at one of the package's exports from there. Any other is looked for everywhere. */
function bestMatchesOf(api: Api, typed: string): ApiSymbol[] {
	const identified = withId(api, typed);
	if (identified) return [identified];
	const path = pathIn(typed) ?? '';
	const [first = '', ...rest] = path.split(/[.#~]/);
	const starts = importedAs(api, first);
	const exported = likeliestAmong(followPath(api, starts, rest), path);
	if (exported.length > 0) return exported;
	// If `Shape` is the main entry's, `Shape.area` is not a member of some other `Shape`.
	const worstRank = starts[0] && !api.get(typed) ? rankOf(api, starts[0]) : ranks.unexported;
	const matches = matchesOf(api, typed).filter(
		each => worstRank === ranks.unexported || each.isFile || rankOf(api, each) <= worstRank,
	);
	return preferring(matches, [
		symbol => rankOf(api, symbol) === ranks.mainEntry,
		symbol => rankOf(api, symbol) === ranks.otherEntry,
	]);
}

/**
 * The page that a typed name means, or several if it is ambiguous. The name may be an id, `Mesh`, `Mesh.raycast`,
 * `Mesh#raycast`, an inherited member or an exported name. Letter case and accents are ignored only when nothing matches
 * with them. In a package, the main entry's exports come first, then the other entries'. A type and a value of one name
 * are one page, and only the value is returned.
 */
export function lookUp(api: Api, typed: string): ApiSymbol[] {
	const best = bestMatchesOf(api, typed);
	if (withId(api, typed)) return best;
	return [...new Set(best.map(symbol => (isTypeOnly(symbol) && companionsOf(api, symbol)[0]) || symbol))];
}

/** Every symbol that a typed name can mean, those of the best rank first. */
export function lookUpAll(api: Api, typed: string): ApiSymbol[] {
	return [...new Set([...bestMatchesOf(api, typed), ...matchesOf(api, typed)])];
}
