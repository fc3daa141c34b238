import {companionsOf} from '../../model/exports.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import {itemOf, signatureRuns} from '../items.js';
import {symbolLink} from '../links.js';
import {proseOf} from '../prose/prose.js';
import {type Entry, entryOf} from '../symbol/entry.js';
import type {MemberGroup} from '../symbol/member-item.js';
import {companionTitle, memberGroupsOfAll} from '../symbol/members.js';
import {type Subject, subjectOfSymbol} from '../symbol/subject.js';
import {type Block, type Item, itemList, joined, type Run} from '../text.js';
import {type CoddocFields, coddocFieldsOf} from './coddoc-fields.js';
import type {ManualContents} from './contents.js';

/** What making a manual's pages needs. */
export type ManualContext = {contents: ManualContents; sourceOf: (symbol: ApiSymbol) => Block[]};

/** How a list refers to a symbol. */
type Reference = {
	name: string;
	label: string;
	kind?: SymbolKind;
	anchor?: string;
	isDeprecated: boolean;
	isPrivate: boolean;
};

/** A symbol that is documented elsewhere, with its first sentence. */
export type Listed = Reference & {
	summary: Run[];
	/** Its name with its type, where only the checker knows the member, so that it has no entry anywhere. */
	signature?: Run[];
};

/** `symbol` is the symbol as `-f json` prints it, and `source` its code. */
type ManualEntry = Entry & Reference & CoddocFields & {symbol: ApiSymbol; source: Block[]};

/** The members of one kind. The `entries` are documented on this page, and those `listed` have only a line here. */
type Group = {title: string; entries: ManualEntry[]; listed: Listed[]};

/** A module, a type, or anything else that has members or stands alone in its file. */
export type ManualPage = ManualEntry & {
	/** Links to its owners, from the outermost in. */
	owners: Run[];
	/** What the file says of itself, where it appears as its one symbol. */
	fileDescription: Block[];
	/** The entries on this page, for a table of contents. */
	members: Reference[];
	groups: Group[];
	/** `signatures` lists the members with their types, where those are worked out. */
	inherited: {title: string; from: Run[]; members: Reference[]; signatures: Block[]}[];
};

function referenceTo({name, kind, symbol, status}: Item, contents: ManualContents): Reference {
	return {
		name,
		label: symbol ? contents.context.project.api.labelOf(symbol) : name,
		kind,
		anchor: contents.anchorOf(symbol?.id),
		isDeprecated: status === 'deprecated',
		isPrivate: symbol !== undefined && isPrivate(symbol),
	};
}

/** An item as a row of a list. */
export const listed = (item: Item, contents: ManualContents): Listed => ({
	...referenceTo(item, contents),
	summary: item.summary?.() ?? [],
});

function manualEntryOf(symbol: ApiSymbol, subject: Subject, {contents, sourceOf}: ManualContext): ManualEntry {
	const reference = referenceTo(itemOf(symbol, contents.context), contents);
	const coddoc = coddocFieldsOf(symbol, contents.context.project.api);
	return {
		...symbol.custom,
		...reference,
		...coddoc,
		...entryOf(subject, contents.context, false),
		symbol,
		source: sourceOf(symbol),
	};
}

function byName(a: {name: string}, b: {name: string}): number {
	const [left, right] = [a.name.toLowerCase(), b.name.toLowerCase()];
	return left < right ? -1 : Number(left > right);
}

function groupOf({title, items}: MemberGroup, owner: ApiSymbol, manual: ManualContext): Group {
	const {contents} = manual;
	const group: Group = {title, entries: [], listed: []};
	const keepsOrder = owner.kind === 'enum' || title === 'Exports';
	for (const item of keepsOrder ? items : items.toSorted(byName)) {
		const {symbol} = item;
		if (symbol && contents.entries.get(symbol) === owner) {
			group.entries.push(manualEntryOf(symbol, subjectOfSymbol(symbol, contents.context), manual));
		} else if (contents.anchorOf(symbol?.id) && (title === 'Exports' || (symbol && contents.pages.has(symbol)))) {
			group.listed.push(listed(item, contents));
		} else {
			group.listed.push({...listed(item, contents), signature: signatureRuns(item)});
		}
	}
	return group;
}

/** A page with all of its entries. */
export function manualPageOf(symbol: ApiSymbol, manual: ManualContext): ManualPage {
	const {contents} = manual;
	const {context} = contents;
	const {api} = context.project;
	const subject = subjectOfSymbol(symbol, context);
	const owners = api.pathOf(symbol).slice(0, -1);
	const file = owners.find(owner => !contents.pages.has(owner) && owner.description !== symbol.description);
	const ownerLinks = owners.filter(owner => contents.pages.has(owner)).map(owner => [symbolLink(owner)]);
	const constructors = api
		.childrenOf(symbol)
		.filter(child => child.kind === 'constructor' && contents.anchorOf(child.id));
	const companions = companionsOf(api, symbol).filter(each => contents.entries.get(each) === symbol);
	const companionSubjects = companions.map(each => subjectOfSymbol(each, context));
	const members = memberGroupsOfAll([subject, ...companionSubjects], context, contents.listsInherited);
	const own: MemberGroup[] = [
		{title: 'Constructor', items: constructors.map(each => itemOf(each, context)), shows: 'both'},
		...companions.map(
			(each): MemberGroup => ({title: companionTitle(each), items: [itemOf(each, context)], shows: 'both'}),
		),
		...members.filter(({from}) => !from),
	];
	const groups = own.filter(({items}) => items.length > 0).map(group => groupOf(group, symbol, manual));
	return {
		...manualEntryOf(symbol, subject, manual),
		owners: joined(ownerLinks, ' › '),
		fileDescription: file ? proseOf(file.description, file) : [],
		members: groups.flatMap(group => group.entries),
		groups,
		inherited: members.flatMap(({title, from, items, shows}) => {
			if (!from) return [];
			const references = items.map(item => referenceTo(item, contents)).sort(byName);
			return {title, from: [from], members: references, signatures: shows === 'both' ? itemList(items, shows) : []};
		}),
	};
}
