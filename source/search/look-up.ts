import {type Api, separatorBefore} from '../model/api.js';
import {inheritedMembersOf} from '../model/inheritance.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember, isPrivate} from '../model/traits.js';
import {fold} from './fold.js';

/** Puts a name in the form in which names are compared. */
type Spelling = (name: string) => string;

const separators = '.#~';
const qualified = /^(?<owner>.+?)[.#~](?<name>#?[^.#~]+)$/;
const longestName = 1000;

/** Whether `path` is the symbol's name after any number of its owners' names. */
function isPathOf(api: Api, symbol: ApiSymbol, path: string, spell: Spelling): boolean {
	const name = spell(symbol.name);
	if (!path.endsWith(name)) return false;
	if (path === name) return true;
	const before = path.slice(0, path.length - name.length);
	const owner = api.parentOf(symbol);
	if (!owner) return false;
	if (separators.includes(before.slice(-1))) return isPathOf(api, owner, before.slice(0, -1), spell);
	return name.startsWith('#') && isPathOf(api, owner, before, spell);
}

function exportedAs(api: Api, owners: readonly ApiSymbol[], name: string, spell: Spelling): ApiSymbol[] {
	const exports = owners.flatMap(owner => owner.exports ?? []);
	return exports.filter(each => spell(each.name) === name).flatMap(each => api.get(each.target) ?? []);
}

function inheritedAs(api: Api, owners: ApiSymbol[], name: string, spell: Spelling): ApiSymbol[] {
	const members = owners.flatMap(owner => inheritedMembersOf(api, owner)).flatMap(group => group.members);
	return members.filter(member => spell(member.name) === name);
}

function candidatesFor(api: Api, path: string, spell: Spelling): ApiSymbol[] {
	const declared = api.symbols.filter(symbol => isPathOf(api, symbol, path, spell));
	const {owner, name} = qualified.exec(path)?.groups ?? {};
	if (!owner || !name) {
		const standsAlone = declared.some(symbol => !isMember(symbol) && !symbol.isFile);
		return standsAlone ? declared : [...declared, ...exportedAs(api, api.symbols, path, spell)];
	}
	if (declared.length > 0) return declared;
	const owners = candidatesFor(api, owner, spell);
	return [...inheritedAs(api, owners, name, spell), ...exportedAs(api, owners, name, spell)];
}

/** Keeps the likeliest meanings of a name. A preference that none of them meets is passed over. */
function narrow(candidates: ApiSymbol[], path: string): ApiSymbol[] {
	const owners = new Set(candidates.map(symbol => symbol.parent));
	const preferences: ((symbol: ApiSymbol) => boolean)[] = [
		symbol => !symbol.isFile,
		symbol => !(symbol.kind === 'module' && owners.has(symbol.id)),
		symbol => !isMember(symbol),
		symbol => path.at(-symbol.name.length - 1) === separatorBefore(symbol),
		symbol => !isPrivate(symbol),
	];
	let left = [...new Set(candidates)];
	for (const isPreferred of preferences) {
		if (left.some(isPreferred)) left = left.filter(isPreferred);
	}
	return left;
}

const asWritten: Spelling = name => name;

/**
 * The symbols that a typed name can mean: an id, `Mesh`, `Mesh.raycast`, `Mesh#raycast`, an inherited member, an
 * exported name or a full dotted name. Letter case and accents are ignored only when nothing matches with them.
 */
export function lookUp(api: Api, typed: string): ApiSymbol[] {
	const identified = api.get(typed);
	if (identified && !identified.isFile && identified.name !== typed) return [identified];
	const path = typed
		.trim()
		.replace(/^module:|\(\)$/g, '')
		.replace('.prototype.', '#');
	if (path === '' || path.length > longestName) return identified ? [identified] : [];
	const exact = narrow(candidatesFor(api, path, asWritten), path);
	// An id must be able to single out its symbol, but a module's id is often also the name of the class in it.
	if (identified && (identified.kind !== 'module' || exact.length !== 1)) return [identified];
	if (exact.length > 0) return exact;
	const modules = api.childrenOf(null).filter(symbol => symbol.isFile && symbol.file === path);
	return modules.length > 0 ? modules : narrow(candidatesFor(api, fold(path), fold), path);
}
