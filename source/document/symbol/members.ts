import type {Member} from '../../checker/answer.js';
import {isTypeOnly} from '../../model/exports.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isScope, isStatic} from '../../model/traits.js';
import {typeStyle} from '../code/signature.js';
import {typeAfter} from '../code/type.js';
import {type DocumentContext, isListed} from '../context.js';
import {itemOf} from '../items.js';
import {languageOf} from '../prose/prose.js';
import {firstSentenceOf} from '../prose/summary.js';
import type {Item} from '../text.js';
import {inheritedGroups} from './inherited.js';
import {type ListedMember, listedMember, type MemberGroup, memberKey} from './member-item.js';
import {groupedByKind, hasSignature} from './member-kinds.js';
import type {PageSubjects, Subject} from './subject.js';
import {writtenChoicesOf, writtenFieldsOf} from './written-parts.js';

/** A group of more members than this, all of them deprecated, moves to the end of a page with types worked out. */
const maxDeprecatedInPlace = 3;

/** In JavaScript the checker finds every field that code assigns. One like `_cache` that the model lacks is internal. */
const isInternalField = ({name, description, declaration}: Member): boolean =>
	name.startsWith('_') && description === '' && !declaration?.target && languageOf(declaration?.file ?? '.ts') === 'js';

const isValue = ({kind}: ApiSymbol): boolean => kind === 'variable' || kind === 'property';

const asStatic = (member: Member): Member =>
	isStatic(member) ? member : {...member, modifiers: ['static', ...member.modifiers]};

/** Whether the checker's member is declared in the subject itself, or in the type that the subject is a value of. */
function isOwn({name, owner, declaration}: Member, {symbol, answer}: Subject, {project}: DocumentContext): boolean {
	const declared = project.api.get(declaration?.target);
	if (isScope(symbol) || (symbol.id && declared?.parent === symbol.id)) return true;
	if (!owner && symbol.kind !== 'class') return true;
	// A class also inherits what a namespace adds to its base, and that has no owner.
	if (!owner) return !declaration || (!declared && declaration.file === answer?.declaration?.file);
	// A constant's members are its own even where its type has a name.
	if (isValue(symbol) && project.api.childrenOf(symbol).some(child => child.name === name)) return true;
	// A class may extend another of its own name, as an import path's does to add to it.
	if (owner.name === symbol.name) return !symbol.extends || (owner.declaration?.target ?? symbol.id) === symbol.id;
	const [head] = symbol.kind === 'typedef' ? [] : (symbol.type?.links ?? []);
	return !owner.platform && head?.start === 0 && head.name === owner.name;
}

/** The model's children with the checker's types, then the members that only the checker knows. */
function ownMembers(checked: Member[], subject: Subject, context: DocumentContext): ListedMember[] {
	const children = context.project.api.childrenOf(subject.symbol);
	// The model calls the members of a plain object static, and the checker does not.
	const isPlainObject = children.length > 0 && isValue(subject.symbol) && children.every(isStatic);
	const members = isPlainObject ? checked.map(asStatic) : checked;
	const unmatched = new Map(members.map(member => [memberKey(member), member]));
	const byId = new Map(members.map(member => [member.declaration?.target, member]));
	const written = children.map(child => {
		const member = byId.get(child.id) ?? unmatched.get(memberKey(child));
		unmatched.delete(memberKey(member ?? child));
		if (!member?.declaration || !hasSignature(child)) return {symbol: child, item: itemOf(child, context)};
		return listedMember({...member, declaration: {...member.declaration, target: child.id}}, subject, context);
	});
	const added = [...unmatched.values()].map(member => listedMember(member, subject, context));
	return [...written, ...added].filter(each => isListed(each.symbol, context));
}

/** The commented fields inside the subject's type or its bases' type arguments, such as `id` in `Array<{id: 1}>`. */
function innerItems({symbol, written = symbol}: Subject, listed: string[], context: DocumentContext): Item[] {
	const types = [...(writtenChoicesOf(written.type).length > 0 ? [] : [written.type]), ...(written.extends ?? [])];
	const fields = types.flatMap(type => writtenFieldsOf(type, symbol.file));
	return fields
		.filter(field => isListed(field, context) && !listed.includes(field.name))
		.map(field => itemOf(field, context));
}

/** Index signatures such as `[key: string]: number`. */
function indexItems({symbol, answer}: Subject, context: DocumentContext): Item[] {
	const style = typeStyle(symbol.file, 'signature', context);
	// A member with a computed name gives its class an index of `any`, which nobody wrote.
	const indexes = (answer?.indexes ?? []).filter(({type}) => symbol.kind !== 'class' || type.text !== 'any');
	return indexes.map(({name, key, type, description}) => ({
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
	const {members: all = [], choices} = subject.answer ?? {};
	// The choices of `'a' | 'b'` share only the methods of a string, which are not worth listing.
	const isOfPrimitives = choices !== undefined && all.every(({owner}) => owner?.platform);
	const members = isOfPrimitives
		? []
		: all.filter(({name}) => !exportedNames.has(name)).filter(each => !isInternalField(each));
	const checked = groupBy(members, member => isOwn(member, subject, context));
	const own = ownMembers(checked.get(true) ?? [], subject, context);
	const names = [
		...own.map(({item}) => item.name),
		...members.flatMap(({name, owner}) => (owner?.platform ? [] : name)),
	];
	const groups: MemberGroup[] = [
		...groupedByKind(own, subject),
		{title: 'Inside its type', items: innerItems(subject, names, context), shows: 'both'},
		{title: 'Other keys', items: isOfPrimitives ? [] : indexItems(subject, context), shows: 'both'},
		{title: 'Exports', items: exported, shows: 'summaries'},
		...(listsInherited ? inheritedGroups(checked.get(false) ?? [], subject, context) : []),
	];
	const filled = groups.filter(({items}) => items.length > 0);
	const deprecatedRank = ({items}: MemberGroup): number =>
		Number(items.length > maxDeprecatedInPlace && items.every(({status}) => status === 'deprecated'));
	return subject.answer ? filled.sort((a, b) => deprecatedRank(a) - deprecatedRank(b)) : filled;
}

/** The title over the type that shares a value's name, or the reverse. */
export const companionTitle = (companion: ApiSymbol): string => (isTypeOnly(companion) ? 'As a type' : 'As a value');

/** The members of all that share a page, each once. */
export function memberGroupsOfAll(
	[subject, ...companions]: PageSubjects,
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
