import {groupBy} from '../../model/grouping.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isMember, isStatic} from '../../model/traits.js';
import {symbolLink} from '../links.js';
import {entryOf, entryRows, isListed, memberRows} from '../listing.js';
import type {PageContext, Row} from '../page.js';
import {counted} from '../text/counted.js';
import {section} from '../text/layout.js';
import {type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

/** The headings over a symbol's contents, in the page's order. */
const headings = new Map<SymbolKind, string>([
	['module', 'Modules'],
	['namespace', 'Namespaces'],
	['class', 'Classes'],
	['interface', 'Interfaces'],
	['enum', 'Enums'],
	['property', 'Properties'],
	['attribute', 'Attributes'],
	['method', 'Methods'],
	['function', 'Functions'],
	['variable', 'Variables'],
	['typedef', 'Types'],
	['event', 'Events'],
]);

const hasSignatureRow = (symbol: ApiSymbol): boolean =>
	isMember(symbol) || symbol.kind === 'function' || symbol.kind === 'variable';

function listRows(symbols: ApiSymbol[], context: PageContext): Row[] {
	if (symbols.every(hasSignatureRow)) return symbols.flatMap(symbol => memberRows(symbol, context));
	const entries = symbols.map(symbol => entryOf(context.project.api, symbol));
	return entryRows(entries, context.width);
}

function ownSections(owner: ApiSymbol, context: PageContext): Row[][] {
	const children = context.project.api.childrenOf(owner).filter(child => isListed(child, context));
	if (owner.kind === 'enum') return [section('Members', listRows(children, context), context.width)];
	const byKind = groupBy(children, child => child.kind);
	return [...headings].flatMap(([kind, heading]) => {
		const byStatic = groupBy(
			byKind.get(kind) ?? [],
			child => owner.kind !== 'namespace' && isMember(child) && isStatic(child),
		);
		return [
			section(heading, listRows(byStatic.get(false) ?? [], context), context.width),
			section(`Static ${heading.toLowerCase()}`, listRows(byStatic.get(true) ?? [], context), context.width),
		];
	});
}

/** What a module passes on from elsewhere, or under another name. */
function reExportSection(module: ApiSymbol, context: PageContext): Row[] {
	const {api} = context.project;
	const entries = (module.exports ?? []).flatMap(({name, target}) => {
		const symbol = api.get(target);
		if (!symbol || !isListed(symbol, context)) return [];
		const label = name === 'default' ? symbol.name : name;
		return symbol.parent === module.id && label === symbol.name ? [] : entryOf(api, symbol, label);
	});
	return section('Exports', entryRows(entries, context.width), context.width);
}

function hiddenNote(count: number, noun: string, key: string, context: PageContext): Line[] {
	if (count === 0 || !context.isInteractive) return [];
	return wrap([span(`${counted(count, noun)} hidden: press `, 'muted'), span(key, 'key')], context.width);
}

/** The sections that list what a symbol declares, exports and inherits. */
export function memberSections(owner: ApiSymbol, context: PageContext): Row[][] {
	const {api} = context.project;
	const groups = inheritedMembersOf(api, owner).map(({from, members}) => ({
		title: [span('Inherited from ', 'heading'), symbolLink(from, from.name, 'link', 'strong')],
		entries: members.filter(member => isListed(member, context)).map(member => entryOf(api, member)),
	}));
	const inherited = groups.map(({title, entries}) => section(title, entryRows(entries, context.width), context.width));
	const hiddenInherited = context.showsInherited ? 0 : groups.flatMap(({entries}) => entries).length;
	const hiddenPrivate = api.childrenOf(owner).filter(child => !isListed(child, context)).length;
	return [
		...ownSections(owner, context),
		reExportSection(owner, context),
		...(context.showsInherited ? inherited : []),
		[
			...hiddenNote(hiddenInherited, 'inherited member', 'i', context),
			...hiddenNote(hiddenPrivate, 'private member', 'p', context),
		],
	];
}
