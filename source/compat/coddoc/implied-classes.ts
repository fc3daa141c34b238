// `Lion.prototype.roar = …` implies a class. Strings are parsed one at a time, so another may yet declare it.
import {originOf} from './origin.js';
import type {Passage} from './passages.js';
import {type DocSymbol, ownerOf} from './symbol.js';
import type {Tree} from './tree.js';

/** Whether the passage is a class with neither a comment nor code. */
export const isImplied = ({comment, declaration, tags, symbol}: Passage): boolean =>
	symbol?.kind === 'class' && !comment && !declaration && tags.length === 0;

const listFor = (tree: Tree, symbol: DocSymbol): DocSymbol[] => tree.getSymbol(ownerOf(symbol) ?? symbol.name);

/** Adds a class that is only implied, unless the tree has it. */
export function addImpliedClass(tree: Tree, symbol: DocSymbol): void {
	if (listFor(tree, symbol).some(other => other.isConstructor && other.fullName === symbol.fullName)) return;
	originOf(tree).implied.set(symbol.fullName, symbol);
	tree.addSymbol(symbol);
}

/** Adds a symbol that the sources declare. A class takes the place of its implied namesake. */
export function addRead(tree: Tree, symbol: DocSymbol): void {
	const {implied} = originOf(tree);
	const namesake = symbol.isConstructor ? implied.get(symbol.fullName) : undefined;
	if (namesake) {
		const list = listFor(tree, namesake);
		list.splice(0, list.length, ...list.filter(other => other !== namesake));
		implied.delete(symbol.fullName);
	}
	tree.addSymbol(symbol);
}
