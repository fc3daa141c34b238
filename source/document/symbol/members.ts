import type {Member} from '../../checker/answer.js';
import {withStep} from '../../checker/question.js';
import {groupBy} from '../../model/grouping.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isMember, isScope, isStatic} from '../../model/traits.js';
import {typeStyle} from '../code/signature.js';
import {typeAfter} from '../code/type.js';
import {type DocumentContext, isListed} from '../context.js';
import {itemOf} from '../items.js';
import {declarationTarget, linkTo, symbolLink} from '../links.js';
import {languageOf} from '../prose/prose.js';
import {firstSentenceOf} from '../prose/summary.js';
import type {Item, ItemList, LinkRun} from '../text.js';
import {foldedItem, foldedOwnerOf} from './fields.js';
import {type ShownSymbol, type Subject, symbolOfMember} from './subject.js';

/** Members under one title. `from` is set where they are declared in another type, and the title then leads up to it. */
export type MemberGroup = {title: string; from?: LinkRun; items: Item[]; shows: ItemList['shows']};

type Listed = {symbol: ShownSymbol; item: Item};

const titles = new Map<SymbolKind, string>([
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

const keyOf = (member: Member | ApiSymbol): string => `${member.kind === 'event' || isStatic(member)} ${member.name}`;
const hasSignature = ({kind}: ApiSymbol): boolean => isMember({kind}) || kind === 'function' || kind === 'variable';

/** Sorts an owner's own members under titles, in a page's order. Constructors are left out. */
function groupedByKind(owner: ApiSymbol, members: Listed[]): MemberGroup[] {
	const titleOf = ({symbol}: Listed): string => {
		if (owner.kind === 'enum') return 'Members';
		if (symbol.kind === 'property' && owner.modifiers.includes('component') && !symbol.modifiers.includes('readonly'))
			return 'Props';
		const title = titles.get(symbol.kind) ?? '';
		return owner.kind !== 'namespace' && isMember(symbol) && isStatic(symbol) ? `Static ${title.toLowerCase()}` : title;
	};
	const groups = groupBy(members, titleOf);
	const order = [
		'Members',
		'Props',
		...[...titles.values()].flatMap(title => [title, `Static ${title.toLowerCase()}`]),
	];
	return order.map(title => {
		const group = groups.get(title) ?? [];
		const shows = group.every(({symbol}) => hasSignature(symbol)) ? 'both' : 'summaries';
		return {title, items: group.map(({item}) => item), shows};
	});
}

/** A member that the checker lists. It leads to the model's page, unless that would lose the type arguments. */
export function checkedMember(
	member: Member,
	{symbol: owner, question, label}: Subject,
	context: DocumentContext,
): Listed {
	const {api} = context.project;
	const symbol = symbolOfMember(api, member);
	const item = itemOf(symbol, context, member.name, member.overloads);
	const parent = api.parentOf(symbol);
	if (!question || (parent && (parent.id === owner.id || !parent.typeParameters))) return {symbol, item};
	const step = {kind: 'member', name: member.name, ...(isStatic(member) && {side: 'static' as const})} as const;
	const id = symbol.id || undefined;
	const target = {
		kind: 'expression',
		question: withStep(question, step),
		label: `${label}.${member.name}`,
		id,
	} as const;
	return {symbol, item: {...item, target}};
}

/** Index signatures such as `[key: string]: number`. */
function indexItems({symbol, answer}: Subject, context: DocumentContext): Item[] {
	const style = typeStyle(symbol.file, 'signature', context);
	return (answer?.indexes ?? []).map(({name, key, type, description}) => ({
		name: `[${name}: ${key.text}]`,
		signature: () => ({forms: [typeAfter(': ', type, style)], notes: []}),
		summary: description ? () => firstSentenceOf(description, symbol) : undefined,
	}));
}

/** What a module passes on from elsewhere, or under another name. */
function reExportsOf(module: ApiSymbol, context: DocumentContext): Item[] {
	return (module.exports ?? []).flatMap(({name, target}) => {
		const symbol = context.project.api.get(target);
		if (!symbol || !isListed(symbol, context)) return [];
		const label = name === 'default' ? symbol.name : name;
		return symbol.parent === module.id && label === symbol.name ? [] : itemOf(symbol, context, label);
	});
}

/** The inherited members that the model knows. The checker's list replaces them, but it knows no events or mixin tags. */
function writtenInheritance({written, answer}: Subject, context: DocumentContext): MemberGroup[] {
	const checked = new Set(answer?.members.map(keyOf));
	const isAdded = (member: ApiSymbol): boolean =>
		!answer || (!checked.has(keyOf(member)) && (member.kind === 'event' || languageOf(member.file) === 'js'));
	return (written ? inheritedMembersOf(context.project.api, written) : []).map(({from, members}) => ({
		title: 'Inherited from',
		from: symbolLink(from),
		items: members.filter(member => isListed(member, context) && isAdded(member)).map(each => itemOf(each, context)),
		shows: 'summaries',
	}));
}

/** The checker's members that other types declare: a group for each type, and a line for each type of the platform. */
function checkedInheritance(members: Member[], subject: Subject, context: DocumentContext): MemberGroup[] {
	const {symbol, question, label} = subject;
	const title = symbol.kind === 'class' || symbol.kind === 'interface' ? 'Inherited from' : 'From';
	const groups: MemberGroup[] = [];
	const folded: Item[] = [];
	for (const group of groupBy(members, ({owner}) => `${owner?.declaration?.target} ${owner?.name}`).values()) {
		const [first] = group;
		if (!first?.owner || !question) continue;
		const {name, declaration} = first.owner;
		if (foldedOwnerOf(first)) {
			const names = group.map(member => member.name);
			folded.push(foldedItem(name, names, {kind: 'members', question, label, from: name}));
		} else {
			const listed = group.map(member => checkedMember(member, subject, context));
			const items = listed.filter(each => isListed(each.symbol, context)).map(({item}) => item);
			groups.push({title, from: linkTo(declarationTarget(declaration), name), items, shows: 'both'});
		}
	}
	return [...groups, {title: 'From the platform', items: folded, shows: 'both'}];
}

/** Whether the member is declared in the subject itself, or in the type that the subject is a value of. */
function isOwn({owner}: Member, {symbol}: Subject): boolean {
	if (!owner || owner.name === symbol.name)
		return !owner?.declaration?.target || !symbol.id || owner.declaration?.target === symbol.id || !symbol.extends;
	return symbol.kind !== 'typedef' && symbol.type?.links[0]?.name === owner.name && symbol.type.links[0].start === 0;
}

/** What the subject declares, exports and inherits, in a page's order. */
export function memberGroupsOf(subject: Subject, context: DocumentContext, listsInherited = true): MemberGroup[] {
	const {symbol, answer} = subject;
	const exported = reExportsOf(symbol, context);
	const exportedNames = new Set(exported.map(({name}) => name));
	const members = (answer?.members ?? []).filter(({name}) => !exportedNames.has(name));
	const checked = groupBy(members, member => isScope(symbol) || isOwn(member, subject));
	const own = new Map<string | ApiSymbol, Listed>();
	const checkedOwn = new Map(checked.get(true)?.map(member => [keyOf(member), member]));
	const checkedById = new Map(members.map(member => [member.declaration?.target, member]));
	for (const child of context.project.api.childrenOf(symbol)) {
		const member = hasSignature(child) ? (checkedById.get(child.id) ?? checkedOwn.get(keyOf(child))) : undefined;
		const declaration = member?.declaration && {...member.declaration, target: child.id};
		own.set(
			child,
			member
				? checkedMember({...member, declaration}, subject, context)
				: {symbol: child, item: itemOf(child, context)},
		);
		checkedOwn.delete(keyOf(member ?? child));
	}
	for (const [key, member] of checkedOwn) own.set(key, checkedMember(member, subject, context));
	const childIds = new Set(context.project.api.childrenOf(symbol).map(({id}) => id));
	const inherited = (checked.get(false) ?? []).filter(member => !childIds.has(member.declaration?.target ?? ''));
	const groups: MemberGroup[] = [
		...groupedByKind(
			symbol,
			[...own.values()].filter(each => isListed(each.symbol, context)),
		),
		{title: 'Other keys', items: indexItems(subject, context), shows: 'both'},
		{title: 'Exports', items: exported, shows: 'summaries'},
		...(listsInherited
			? [...writtenInheritance(subject, context), ...checkedInheritance(inherited, subject, context)]
			: []),
	];
	return groups.filter(({items}) => items.length > 0);
}
