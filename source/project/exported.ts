import type {Api} from '../model/api.js';
import type {ApiSymbol} from '../model/symbol.js';
import {isMember, isType} from '../model/traits.js';
import type {Project} from './project.js';

/** A link is most often a type's name, so a type goes before a value of the same name. */
const likeliest = (symbols: ApiSymbol[]): ApiSymbol | undefined => symbols.find(isType) ?? symbols[0];

const exportsNamed = (api: Api, owner: ApiSymbol, name: string): ApiSymbol[] =>
	(owner.exports ?? []).flatMap(each => (each.name === name && api.get(each.target)) || []);

/** What an owner offers under a name. With `export =`, that is what its default export offers. */
function offeredBy(api: Api, owner: ApiSymbol, name: string): ApiSymbol[] {
	const owners = [owner, ...exportsNamed(api, owner, 'default')];
	const exported = owners.flatMap(each => exportsNamed(api, each, name));
	if (exported.length > 0) return exported;
	return owners.flatMap(each => api.childrenOf(each)).filter(child => child.name === name);
}

/** Follows the steps of a dotted name, keeping every symbol that merged declarations leave under one name. */
const follow = (api: Api, starts: ApiSymbol[], steps: string[]): ApiSymbol[] =>
	steps.reduce((owners, step) => owners.flatMap(owner => offeredBy(api, owner, step)), starts);

/** What a package exports under a dotted name. The empty name is what `require` gives: its default, or its module. */
export function exportedSymbol({api, entries}: Project, name: string): ApiSymbol | undefined {
	const main = entries.slice(0, 1).flatMap(id => api.get(id) ?? []);
	const steps = (name || 'default').split('.');
	// A CommonJS module is its own default export.
	const plainSteps = steps[0] === 'default' ? steps.slice(1) : steps;
	const found = likeliest(follow(api, main, steps)) ?? likeliest(follow(api, main, plainSteps));
	if (found) return found;
	// Code can export a name in ways that cannot be read. If it declares just one thing of that name, that is the one.
	const namesakes = api.symbols.filter(each => each.name === steps.at(-1) && !each.isFile && !isMember(each));
	return namesakes.length === 1 ? namesakes[0] : undefined;
}

/** The global that a library of declarations gives a dotted name. */
export function globalSymbol({api}: Project, name: string): ApiSymbol | undefined {
	const [first, ...steps] = name.split(/[.#]/).filter(step => step !== 'prototype');
	const isGlobal = (symbol: ApiSymbol): boolean =>
		api.pathOf(symbol).every(each => each === symbol || each.isFile || each.name === 'global');
	const starts = api.symbols.filter(symbol => symbol.name === first && !symbol.isFile && isGlobal(symbol));
	return likeliest(follow(api, starts, steps)) ?? likeliest(starts);
}
