// What modules and namespaces export. Binding has already expanded `export *`, so each export names its symbol.
import type {Api} from './api.js';
import {inheritedMembersOf} from './inheritance.js';
import type {ApiSymbol} from './symbol.js';
import {isMember, isStatic} from './traits.js';

/** A symbol under the name that it is exported as. */
export type NamedExport = {name: string; symbol: ApiSymbol};

function listedExports(api: Api, owner: ApiSymbol): NamedExport[] {
	return (owner.exports ?? []).flatMap(({name, target}) => {
		const symbol = api.get(target);
		return symbol ? {name, symbol} : [];
	});
}

/** What follows a dot after a module or a namespace: its exports, and what a namespace declares besides. */
export function exportsOfScope(api: Api, scope: ApiSymbol): NamedExport[] {
	const listed = listedExports(api, scope);
	if (scope.kind === 'module' && listed.length > 0) return listed;
	const targets = new Set(listed.map(({symbol}) => symbol));
	const own = api.childrenOf(scope).filter(child => !targets.has(child));
	const visible = own.filter(child => !scope.isFile || child.modifiers.includes('exported'));
	return [...listed, ...visible.map(symbol => ({name: symbol.name, symbol}))];
}

/** The symbols that the owner exports under a name. */
export function exportsNamed(api: Api, owner: ApiSymbol, name: string): ApiSymbol[] {
	return (owner.exports ?? []).flatMap(each => (each.name === name && api.get(each.target)) || []);
}

/**
 * What `owner.name` means: an export, or else a member, or else an inherited member. A module also has those of its
 * default export, since that may be an `export =`.
 */
function membersNamed(api: Api, owner: ApiSymbol, name: string): ApiSymbol[] {
	const owners = [owner, ...exportsNamed(api, owner, 'default')];
	const exported = owners.flatMap(each => exportsNamed(api, each, name));
	if (exported.length > 0) return exported;
	const own = owners.flatMap(each => api.childrenOf(each)).filter(child => child.name === name);
	if (own.length > 0) return own;
	const inherited = owners.flatMap(each => inheritedMembersOf(api, each)).flatMap(group => group.members);
	return inherited.filter(member => member.name === name);
}

/** Follows the steps of a dotted name. It keeps every match, since a type and a value may share a name. */
export function followPath(api: Api, starts: readonly ApiSymbol[], steps: readonly string[]): ApiSymbol[] {
	let found = [...starts];
	for (const step of steps) found = [...new Set(found.flatMap(owner => membersNamed(api, owner, step)))];
	return found;
}

/** What a module exports under a dotted name. The empty name is what `require` gives: the default, or the module. */
export function exportedSymbols(api: Api, module: ApiSymbol, name: string): ApiSymbol[] {
	const steps = (name || 'default').split('.');
	const found = followPath(api, [module], steps);
	// A CommonJS module is its own default export.
	return found.length === 0 && steps[0] === 'default' ? followPath(api, [module], steps.slice(1)) : found;
}

/** Whether the symbol exists only as a type, so that a value may have the same name. */
export const isTypeOnly = ({kind}: ApiSymbol): boolean => kind === 'interface' || kind === 'typedef';

/** A function in a namespace that is merged with a class or a function is a static member, and may have a type beside it. */
export const canShareName = (symbol: ApiSymbol): boolean =>
	symbol.kind !== 'module' && (!isMember(symbol) || isStatic(symbol));

/** What the package's main entry exports under any name that it gives the symbol. */
function exportedWith(api: Api, symbol: ApiSymbol): ApiSymbol[] {
	const main = api.get(api.model.package?.importPaths[0]?.module);
	if (!main?.exports) return [];
	return main.exports.flatMap(({name, target}) => (target === symbol.id ? exportsNamed(api, main, name) : []));
}

/** The type that has the same name as this value, or the reverse. They share one page. */
export function companionsOf(api: Api, symbol: ApiSymbol): ApiSymbol[] {
	if (!canShareName(symbol)) return [];
	const siblings = api.childrenOf(api.parentOf(symbol) ?? null).filter(each => each.name === symbol.name);
	return [...new Set([...siblings, ...exportedWith(api, symbol)])].filter(
		other => isTypeOnly(other) !== isTypeOnly(symbol) && canShareName(other),
	);
}
