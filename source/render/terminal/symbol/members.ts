import {groupedByKind} from '../../../document/symbol-content.js';
import {inheritedMembersOf} from '../../../model/inheritance.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {symbolLink} from '../links.js';
import {entryOf, entryRows, isListed, memberRows} from '../listing.js';
import type {PageContext, Row} from '../page.js';
import {counted} from '../text/counted.js';
import {section} from '../text/layout.js';
import {type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

const hasSignatureRow = (symbol: ApiSymbol): boolean =>
	isMember(symbol) || symbol.kind === 'function' || symbol.kind === 'variable';

function listRows(symbols: ApiSymbol[], context: PageContext): Row[] {
	if (symbols.every(hasSignatureRow)) return symbols.flatMap(symbol => memberRows(symbol, context));
	const entries = symbols.map(symbol => entryOf(context.project.api, symbol));
	return entryRows(entries, context.width);
}

function ownSections(owner: ApiSymbol, context: PageContext): Row[][] {
	const children = context.project.api.childrenOf(owner).filter(child => isListed(child, context));
	return groupedByKind(owner, children).map(({title, symbols}) =>
		section(title, listRows(symbols, context), context.width),
	);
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
