// The members that a symbol gets from other types, grouped by where they are declared.
import type {Member} from '../../checker/answer.js';
import {groupBy} from '../../model/grouping.js';
import {inheritedMembersOf} from '../../model/inheritance.js';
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

/** The checker's list replaces the model's, except for what only comments declare: events, and mixins in JavaScript. */
function writtenGroups({written, answer}: Subject, context: DocumentContext): MemberGroup[] {
	const checked = new Set(answer?.members.map(memberKey));
	const isMissing = (member: ApiSymbol): boolean =>
		!answer || (!checked.has(memberKey(member)) && (member.kind === 'event' || languageOf(member.file) === 'js'));
	return (written ? inheritedMembersOf(graphOf(context), written) : []).map(({from, members}) => ({
		title: inheritedTitle,
		from: linkTo(relativeTarget(from, context), from.name),
		items: members.filter(each => isListed(each, context) && isMissing(each)).map(each => relativeItem(each, context)),
		shows: 'summaries',
	}));
}

function checkedGroups(members: Member[], subject: Subject, context: DocumentContext): MemberGroup[] {
	const {symbol, question, label} = subject;
	const title = symbol.kind === 'class' || symbol.kind === 'interface' ? inheritedTitle : 'From';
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
			const listed = group.map(member => listedMember(member, subject, context));
			const items = listed.filter(each => isListed(each.symbol, context)).map(({item}) => item);
			groups.push({title, from: linkTo(declarationTarget(declaration), name), items, shows: 'both'});
		}
	}
	return [...groups, {title: 'From the platform', items: folded, shows: 'both'}];
}

/** A group for each type that gives the subject members, and a line for each type of the platform. */
export const inheritedGroups = (checked: Member[], subject: Subject, context: DocumentContext): MemberGroup[] => [
	...writtenGroups(subject, context),
	...checkedGroups(checked, subject, context),
];
