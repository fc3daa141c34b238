import type {Member} from '../../checker/answer.js';
import {isTypeOnly} from '../../model/exports.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isMember, isScope, isStatic} from '../../model/traits.js';
import {typeStyle} from '../code/signature.js';
import {typeAfter} from '../code/type.js';
import {type DocumentContext, isListed} from '../context.js';
import {itemOf} from '../items.js';
import {languageOf} from '../prose/prose.js';
import {firstSentenceOf} from '../prose/summary.js';
import type {Item} from '../text.js';
import {inheritedGroups} from './inherited.js';
import {type ListedMember, listedMember, type MemberGroup, memberKey} from './member-item.js';
import type {Namesakes, Subject} from './subject.js';
import {writtenChoicesOf, writtenFieldsOf} from './written-parts.js';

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
const staticTitle = (title: string): string => `Static ${title.toLowerCase()}`;
const titleOrder = ['Members', 'Props', ...[...titles.values()].flatMap(title => [title, staticTitle(title)])];

/** A longer group in which all is deprecated goes to the end of a page with types worked out. */
const maxObsoleteInPlace = 3;

const hasSignature = ({kind}: ApiSymbol): boolean => isMember({kind}) || kind === 'function' || kind === 'variable';

function titleOf(member: ApiSymbol, owner: ApiSymbol): string {
	if (owner.kind === 'enum') return 'Members';
	const isWritable = member.kind === 'property' && !member.modifiers.includes('readonly');
	if (isWritable && owner.modifiers.includes('component')) return 'Props';
	const title = titles.get(member.kind) ?? '';
	return owner.kind !== 'namespace' && isMember(member) && isStatic(member) ? staticTitle(title) : title;
}

/** Sorts an owner's own members under titles, in a page's order. Constructors are left out. */
function groupedByKind(members: ListedMember[], owner: ApiSymbol): MemberGroup[] {
	const groups = groupBy(members, ({symbol}) => titleOf(symbol, owner));
	return titleOrder.map(title => {
		const group = groups.get(title) ?? [];
		const shows = group.every(({symbol}) => hasSignature(symbol)) ? 'both' : 'summaries';
		return {title, items: group.map(({item}) => item), shows};
	});
}

/** In JavaScript the checker finds every field that code assigns. One like `_cache` that the model lacks is no API. */
const isIncidental = ({name, description, declaration}: Member): boolean =>
	name.startsWith('_') && description === '' && !declaration?.target && languageOf(declaration?.file ?? '.ts') === 'js';

/** Whether the checker's member is declared in the subject itself, or in the type that the subject is a value of. */
function isOwn({owner, declaration}: Member, {symbol}: Subject, {project}: DocumentContext): boolean {
	if (!owner || isScope(symbol) || (symbol.id && project.api.get(declaration?.target)?.parent === symbol.id))
		return true;
	// A class may extend another of its own name, as an import path's does to add to it.
	if (owner.name === symbol.name) return !symbol.extends || (owner.declaration?.target ?? symbol.id) === symbol.id;
	const [head] = symbol.kind === 'typedef' ? [] : (symbol.type?.links ?? []);
	return !owner.platform && head?.start === 0 && head.name === owner.name;
}

/** The model's children with the checker's types, then the members that only the checker knows. */
function ownMembers(checked: Member[], subject: Subject, context: DocumentContext): ListedMember[] {
	const {symbol, answer} = subject;
	const unmatched = new Map(checked.map(member => [memberKey(member), member]));
	const byId = new Map(checked.map(member => [member.declaration?.target, member]));
	const children = context.project.api.childrenOf(symbol);
	const hasOnlyParts = children.length === 0 && !answer?.members.length && writtenChoicesOf(symbol.type).length === 0;
	const written = (hasOnlyParts ? writtenFieldsOf(symbol.type, symbol.file) : children).map(child => {
		const member = byId.get(child.id) ?? unmatched.get(memberKey(child));
		unmatched.delete(memberKey(member ?? child));
		if (!member?.declaration || !hasSignature(child)) return {symbol: child, item: itemOf(child, context)};
		return listedMember({...member, declaration: {...member.declaration, target: child.id}}, subject, context);
	});
	const added = [...unmatched.values()].map(member => listedMember(member, subject, context));
	return [...written, ...added].filter(each => isListed(each.symbol, context));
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

/** What the subject declares, exports and inherits, in a page's order. */
function memberGroupsOf(subject: Subject, context: DocumentContext, listsInherited: boolean): MemberGroup[] {
	const exported = reExportsOf(subject.symbol, context);
	const exportedNames = new Set(exported.map(({name}) => name));
	const members = (subject.answer?.members ?? []).filter(
		member => !exportedNames.has(member.name) && !isIncidental(member),
	);
	const checked = groupBy(members, member => isOwn(member, subject, context));
	const groups: MemberGroup[] = [
		...groupedByKind(ownMembers(checked.get(true) ?? [], subject, context), subject.symbol),
		{title: 'Other keys', items: indexItems(subject, context), shows: 'both'},
		{title: 'Exports', items: exported, shows: 'summaries'},
		...(listsInherited ? inheritedGroups(checked.get(false) ?? [], subject, context) : []),
	];
	const filled = groups.filter(({items}) => items.length > 0);
	const isObsolete = ({items}: MemberGroup): number =>
		Number(items.length > maxObsoleteInPlace && items.every(({status}) => status === 'deprecated'));
	return subject.answer ? filled.sort((a, b) => isObsolete(a) - isObsolete(b)) : filled;
}

/** The title over the type that shares a value's name, or the reverse. */
export const companionTitle = (companion: ApiSymbol): string => (isTypeOnly(companion) ? 'As a type' : 'As a value');

/** The members of all that share a page, each once. */
export function memberGroupsOfAll(
	[subject, ...companions]: Namesakes,
	context: DocumentContext,
	listsInherited = true,
): MemberGroup[] {
	const groups = memberGroupsOf(subject, context, listsInherited);
	const keyOf = ({name, symbol}: Item): string => symbol?.id ?? name;
	const listed = new Set(groups.flatMap(({items}) => items.map(keyOf)));
	const added = companions
		.flatMap(each => memberGroupsOf(each, context, listsInherited))
		.map(group => ({...group, items: group.items.filter(item => !listed.has(keyOf(item)))}));
	return [...groups, ...added.filter(({items}) => items.length > 0)];
}
