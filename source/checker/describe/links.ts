import type {Node} from 'typescript/ast';
import {SymbolFlags, type Symbol as TsSymbol} from 'typescript/async';
import {splitInlineTags} from '../../model/inline-tags.js';
import type {Answer, Member} from '../answer.js';
import type {Program} from '../programs/program.js';
import {linkTo, partsOf, textOfName, withoutAlias} from './declarations.js';

const anyMeaning = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace;

async function memberOf(program: Program, owner: TsSymbol, name: string): Promise<TsSymbol | undefined> {
	const symbol = await withoutAlias(program, owner);
	const tables = await Promise.all([symbol.getMembers(), symbol.getExports()]);
	return tables.flatMap(table => [...table.values()]).find(member => member.name === name);
}

/** What a dotted name means in the comment of `node`: something in scope, or a member of the same owner. */
async function resolve(program: Program, name: string, node: Node): Promise<TsSymbol | undefined> {
	const [first = '', ...rest] = name
		.replace(/\(.*\)$/, '')
		.split(/[.#]/)
		.filter(Boolean);
	const inScope = (each: string): Promise<TsSymbol | undefined> => program.checker.resolveName(each, anyMeaning, node);
	const ownerName = textOfName(partsOf(node.parent).name);
	const owner = ownerName && rest.length === 0 ? await inScope(ownerName) : undefined;
	let symbol = (owner && (await memberOf(program, owner, first))) ?? (await inScope(first));
	for (const step of rest) symbol = symbol && (await memberOf(program, symbol, step));
	return symbol;
}

/** Where the `{@link}`s in a member's description and tags lead. */
export async function linksInComment(
	program: Program,
	member: Member,
	node: Node | undefined,
): Promise<Answer['links']> {
	const inlines = [member.description, ...member.tags.map(tag => tag.text)].flatMap(text => splitInlineTags(text));
	const names = new Set(inlines.flatMap(inline => (inline.kind === 'link' ? inline.name : [])));
	const links = [...names].map(async name => {
		if (/^https?:\/\//.test(name)) return {name, url: name};
		const symbol = node && (await resolve(program, name, node));
		return {name, ...(symbol && (await linkTo(program, symbol)))};
	});
	return links.length > 0 ? Promise.all(links) : undefined;
}
