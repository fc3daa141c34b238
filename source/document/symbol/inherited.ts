// The members that a symbol gets from other types, grouped by where they are declared.
import type {Member} from '../../checker/answer.js';
import {groupBy} from '../../model/grouping.js';
import {type InheritedGroup, inheritedMembersOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {type DocumentContext, isListed} from '../context.js';
import {declarationTarget, linkTo} from '../links.js';
import {languageOf} from '../prose/prose.js';
import type {Item} from '../text.js';
import {foldedItem, foldedOwnerOf, listedMember, type MemberGroup, memberKey} from './member-item.js';
import {graphOf, relativeItem, relativeTarget} from './relatives.js';
import type {Subject} from './subject.js';

/** The title of the groups that the explorer can hide. */
export const inheritedTitle = 'Inherited from';

/** The inherited members that the model knows, where the checker has nothing better to say of them. */
function writtenMembers({written, answer}: Subject, context: DocumentContext): InheritedGroup[] {
	const groups = written ? inheritedMembersOf(graphOf(context), written) : [];
	if (!answer) return groups;
	const checked = new Map(answer.members.map(member => [memberKey(member), member]));
	// The checker does not know of what only comments declare: events, and mixins in JavaScript.
	const isKept = (member: ApiSymbol, from: ApiSymbol): boolean => {
		const counterpart = checked.get(memberKey(member));
		if (!counterpart) return member.kind === 'event' || languageOf(member.file) === 'js';
		return written?.kind === 'class' && from.kind === 'class' && !from.typeParameters && !foldedOwnerOf(counterpart);
	};
	return groups.map(({from, members}) => ({from, members: members.filter(member => isKept(member, from))}));
}

/** What a namespace adds to a base class has no owner in the checker's answer. The model may know it. */
function withOwner(member: Member, {project: {api}}: DocumentContext): Member {
	const {owner, declaration} = member;
	const parent = api.get(api.get(declaration?.target)?.parent ?? undefined);
	if (owner || !declaration || !parent) return member;
	return {...member, owner: {name: parent.name, declaration: {...declaration, target: parent.id}}};
}

function checkedGroups(members: Member[], subject: Subject, context: DocumentContext): MemberGroup[] {
	const {symbol, question, label} = subject;
	const title = symbol.kind === 'class' || symbol.kind === 'interface' ? inheritedTitle : 'From';
	const groups: MemberGroup[] = [];
	const folded: Item[] = [];
	const owned = members.map(member => withOwner(member, context));
	for (const group of groupBy(owned, ({owner}) => `${owner?.declaration?.target} ${owner?.name}`).values()) {
		const [first] = group;
		if (!first || !question) continue;
		const {name, declaration} = first.owner ?? {name: 'a base class'};
		if (foldedOwnerOf(first)) {
			const names = group.map(member => member.name);
			folded.push(foldedItem(name, names, {kind: 'members', question, label, from: name}));
		} else {
			const listed = group.map(member => listedMember(member, subject, context));
			const items = listed.filter(each => isListed(each.symbol, context)).map(({item}) => item);
			groups.push({title, from: linkTo(declarationTarget(declaration), name), items, shows: 'both'});
		}
	}
	return [...groups, {title: 'From the platform', items: folded, shows: 'both'}];
}

/** Joins the groups of one type, at the place of the first. The larger one decides whether signatures are shown. */
function mergedByOwner(groups: MemberGroup[]): MemberGroup[] {
	const byOwner = groupBy(groups, group => (group.from?.target?.kind === 'symbol' ? group.from.target.id : group));
	return [...byOwner.values()].flatMap(([first, second]) => {
		if (!first || !second) return first ?? [];
		return {...(first.items.length > second.items.length ? first : second), items: [...first.items, ...second.items]};
	});
}

/** A group for each type that gives the subject members, and a line for each type of the platform. */
export function inheritedGroups(checked: Member[], subject: Subject, context: DocumentContext): MemberGroup[] {
	const written = writtenMembers(subject, context);
	const taken = new Set(written.flatMap(({members}) => members.map(memberKey)));
	const groups = [
		...written.map(
			({from, members}): MemberGroup => ({
				title: inheritedTitle,
				from: linkTo(relativeTarget(from, context), from.name),
				items: members.filter(member => isListed(member, context)).map(member => relativeItem(member, context)),
				shows: 'summaries',
			}),
		),
		...checkedGroups(
			checked.filter(member => !taken.has(memberKey(member))),
			subject,
			context,
		),
	];
	return mergedByOwner(groups);
}
