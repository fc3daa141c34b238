import type {Api} from '../../model/api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isPrivate, isStatic} from '../../model/traits.js';

/** What coddoc's templates ask of a symbol. */
export type CoddocFields = {
	fullname: string;
	isFunction: boolean;
	isStatic: boolean;
	isPrivate: boolean;
	isProtected: boolean;
};

const isOnInstances = (symbol: ApiSymbol): boolean => isMember(symbol) && !isStatic(symbol);

/** The fields that let a template written for coddoc work. `fullname` is such as `zoo.Lion.prototype.roar`. */
export function coddocFieldsOf(symbol: ApiSymbol, api: Api): CoddocFields {
	const path = api.pathOf(symbol).filter(each => !each.isFile || each === symbol);
	return {
		fullname: path.map(each => (isOnInstances(each) ? `prototype.${each.name}` : each.name)).join('.'),
		isFunction: ['function', 'method', 'constructor', 'class'].includes(symbol.kind),
		isStatic: path.length > 1 && !isOnInstances(symbol),
		isPrivate: isPrivate(symbol) || /^[_#]/.test(symbol.name),
		isProtected: symbol.modifiers.includes('protected'),
	};
}
