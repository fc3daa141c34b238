// The fields of an object that is a parameter, a result or a choice of a union.
import type {Member} from '../../checker/answer.js';
import {parseType, type TypeNode} from '../../comments/types/parse-type.js';
import type {Api} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol, Type} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {type DocumentContext, isListed} from '../context.js';
import {itemOf, statusOf} from '../items.js';
import {declarationTarget} from '../links.js';
import type {Item} from '../text.js';
import type {ShownSymbol} from './description.js';
import {foldedItem, foldedOwnerOf} from './member-item.js';
import type {WithWrittenType} from './merge-signatures.js';
import {symbolOfMember} from './subject.js';
import type {CommentContext} from './terms.js';
import {writtenFieldsOf} from './written-parts.js';

/** A field, with what the checker says of it where it comes from the checker. */
export type Field = {symbol: ShownSymbol; member?: Member};

/** A union of more object types than this lists no fields. Each type's link leads to them. */
const maxObjectTypes = 3;
/** An options object is worth reading whole. A type with more methods than this is better read on its own page. */
const maxMethods = 12;
/** More fields than this are listed by name alone if they have no comments and at most two types, as HTTP headers do. */
const maxBareFields = 20;

/** The names that a value of the type is an instance of: `A` and `B` in `A | B[]`, but not `A` in `Promise<A>`. */
function plainNamesIn(node: TypeNode): TypeNode[] {
	if (node.kind === 'union' || node.kind === 'intersection') return node.parts.flatMap(plainNamesIn);
	if (node.kind === 'parenthesized' || node.kind === 'array') return plainNamesIn(node.inner);
	return node.kind === 'name' ? [node] : [];
}

/** The interfaces and typedefs among a type's plain names, following aliases. */
function objectTypesOf(api: Api, type: Type): ApiSymbol[] {
	const namedIn = (each: Type | undefined): ApiSymbol[] => {
		if (!each?.links.some(link => link.target)) return [];
		const starts = plainNamesIn(parseType(each.text)).map(({start}) => start);
		return each.links.flatMap(link => (starts.includes(link.start) && api.get(link.target)) || []);
	};
	const reached = new Set(namedIn(type));
	for (const each of reached) if (each.kind === 'typedef') for (const next of namedIn(each.type)) reached.add(next);
	return [...reached].filter(({kind}) => kind === 'interface' || kind === 'typedef');
}

/** A manual documents a class once, so every function that returns an `Observable` need not list its members again. */
function isClassInstance(api: Api, type: Type | undefined): boolean {
	const link = type?.links.find(({start}) => start === 0);
	const isCombined = ['union', 'intersection'].includes(parseType(type?.text ?? '').kind);
	return api.get(link?.target)?.kind === 'class' && !isCombined;
}

/** The checker's fields. Without those, the members of the types that it names, and the fields written inside it. */
export function fieldsOf(holder: {type?: Type; fields?: Member[]} & WithWrittenType, context: CommentContext): Field[] {
	const {api} = context.project;
	if (holder.fields) {
		if (context.isInManual && isClassInstance(api, holder.type)) return [];
		// The checker gives one level of fields, and the comments further in have no page of their own.
		const nested = writtenFieldsOf(holder.writtenType, context.author.file);
		const fields = holder.fields.flatMap((member): Field[] => [
			{symbol: symbolOfMember(api, member), member},
			...nested
				.filter(({name}) => `${name}.`.startsWith(`${member.name}.`))
				.slice(1)
				.map(symbol => ({symbol})),
		]);
		return fields.filter(({symbol}) => isListed(symbol, context) && !symbol.name.startsWith('~'));
	}
	const lists = (holder.type ? objectTypesOf(api, holder.type) : [])
		.map(owner => [...api.childrenOf(owner), ...inheritedMembersOf(api, owner).flatMap(({members}) => members)])
		.map(fields => fields.filter(field => isMember(field) && isListed(field, context)))
		.filter(fields => fields.length > 0);
	const named = lists.length > maxObjectTypes ? [] : new Set(lists.flat());
	const inline = writtenFieldsOf(holder.type, context.author.file).filter(field => isListed(field, context));
	return [...named, ...inline].map(symbol => ({symbol}));
}

/** Fields as the items of a list. Those of the platform take a line for each type that declares them. */
export function fieldItems(fields: Field[], context: DocumentContext): Item[] {
	const byOwner = groupBy(fields, ({member}) => member && foldedOwnerOf(member)?.name);
	const own = byOwner.get(undefined) ?? [];
	const folded = [...byOwner].flatMap(([name, members]) => {
		const names = members.map(({symbol}) => symbol.name);
		return name ? foldedItem(name, names) : [];
	});
	const methods = own.filter(({symbol}) => symbol.kind === 'method');
	const isMostlyMethods = methods.length > maxMethods && methods.length > own.length / 2;
	const isOnlyNames =
		own.length > maxBareFields &&
		own.every(({symbol}) => !symbol.description) &&
		new Set(own.map(({symbol}) => symbol.type?.text)).size <= 2;
	if (isMostlyMethods || isOnlyNames) {
		const current = own.filter(({symbol}) => statusOf(symbol) !== 'deprecated');
		const names = [...new Set([...current, ...own])].map(({symbol}) => symbol.name);
		return [foldedItem('', names), ...folded];
	}
	const items = own.map(({symbol, member}) => {
		// Whether a field of an argument or a result is `readonly` matters to nobody who calls the function.
		const modifiers = symbol.modifiers.filter(word => word !== 'readonly');
		const item = itemOf({...symbol, modifiers}, context, symbol.name, member?.overloads);
		return {...item, target: item.target ?? declarationTarget(member?.declaration)};
	});
	return [...items, ...folded];
}
