import {groupedByKind} from '../../document/symbol-content.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {summaryOf} from '../terminal/listing.js';
import {type Entry, type EntryContext, entryOf, type Reference, referenceTo} from './entry.js';
import type {Plan, PlannedPage} from './plan.js';
import {proseOf} from './prose.js';
import {type Block, type Run, separated} from './rich.js';
import {runsOfLine} from './spans.js';

/** A symbol that is documented elsewhere, with its first sentence. */
export type Listed = Reference & {summary: Run[]};

/** The contents of one kind: `entries` stand on this page, and those `listed` have their own. */
type Group = {title: string; entries: Entry[]; listed: Listed[]};

/** A module, a type, or anything else that has members or stands alone in its file. */
export type Page = Entry & {
	/** Links to its owners, from the outermost in. */
	owners: Run[];
	/** What the file says of itself, where it appears as its one symbol. */
	fileDescription: Block[];
	/** The entries on this page, for a table of contents. */
	members: Reference[];
	groups: Group[];
	inherited: {from: Run[]; members: Reference[]}[];
};

/** The symbol as a row of a list. */
export function listed(symbol: ApiSymbol, plan: Plan, name?: string): Listed {
	return {...referenceTo(symbol, plan, name), summary: runsOfLine(summaryOf(plan.project.api, symbol), plan)};
}

function groupsOf({symbol: owner, contents}: PlannedPage, context: EntryContext): Group[] {
	const {plan} = context;
	const constructors = contents.filter(symbol => symbol.kind === 'constructor');
	const makers = constructors.length > 0 ? [{title: 'Constructor', symbols: constructors}] : [];
	return [...makers, ...groupedByKind(owner, contents)].map(({title, symbols}) => ({
		title,
		entries: symbols.filter(symbol => !plan.pages.has(symbol)).map(symbol => entryOf(symbol, context)),
		listed: symbols.filter(symbol => plan.pages.has(symbol)).map(symbol => listed(symbol, plan)),
	}));
}

/** What a module passes on from elsewhere, or under another name. */
function reExportsOf(module: ApiSymbol, plan: Plan): Group[] {
	const rows = (module.exports ?? []).flatMap(({name, target}) => {
		const symbol = plan.project.api.get(target);
		if (!symbol || !plan.anchorOf(target)) return [];
		const label = name === 'default' ? symbol.name : name;
		return symbol.parent === module.id && label === symbol.name ? [] : listed(symbol, plan, label);
	});
	return rows.length > 0 ? [{title: 'Exports', entries: [], listed: rows}] : [];
}

function inheritedBy(symbol: ApiSymbol, plan: Plan): Page['inherited'] {
	return inheritedMembersOf(plan.project.api, symbol).flatMap(({from, members}) => {
		const shown = members.filter(member => plan.shows(member)).map(member => referenceTo(member, plan));
		shown.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
		return shown.length > 0 ? {from: [plan.linkTo(from)], members: shown} : [];
	});
}

/** A page with all of its entries. */
export function pageOf(planned: PlannedPage, context: EntryContext): Page {
	const {symbol} = planned;
	const {plan} = context;
	const owners = plan.project.api.pathOf(symbol).slice(0, -1);
	const file = owners.find(owner => !plan.pages.has(owner) && owner.description !== symbol.description);
	const ownerLinks = owners.filter(owner => plan.pages.has(owner)).map(owner => plan.linkTo(owner));
	const groups = [...groupsOf(planned, context), ...reExportsOf(symbol, plan)];
	return {
		...entryOf(symbol, context),
		owners: separated(ownerLinks, ' › '),
		fileDescription: proseOf(file?.description ?? '', file?.links, plan),
		members: groups.flatMap(group => group.entries),
		groups,
		inherited: plan.listsInherited ? inheritedBy(symbol, plan) : [],
	};
}
