import type {Member, Owner} from '../../checker/answer.js';
import {type Step, withStep} from '../../checker/question.js';
import {isStatic} from '../../model/traits.js';
import type {DocumentContext} from '../context.js';
import {counted} from '../counted.js';
import {itemOf} from '../items.js';
import type {Item, ItemList, LinkRun} from '../text.js';
import type {Target} from '../view.js';
import type {ShownSymbol} from './description.js';
import {type Subject, symbolOfMember} from './subject.js';

/** Members under one title. `from` is the type that declares them, where that is another. It ends the title. */
export type MemberGroup = {
	title: string;
	from?: LinkRun;
	items: Item[];
	shows: ItemList['shows'];
	isOfOneKind?: boolean;
};

/** A member with its item in a list. */
export type ListedMember = {symbol: ShownSymbol; item: Item};

const maxFoldedNames = 120;

/** A key that is unique among the members of one type. */
export const memberKey = (member: Member | ShownSymbol): string =>
	`${member.kind === 'event' ? 'event' : isStatic(member)} ${member.name}`;

/** A member that the checker lists. It leads to the model's page, unless that would lose the type arguments. */
export function listedMember(member: Member, subject: Subject, context: DocumentContext): ListedMember {
	const {api} = context.project;
	const {question, label} = subject;
	const symbol = symbolOfMember(api, member);
	const item = itemOf(symbol, context, member.name, member.overloads);
	const parent = api.parentOf(symbol);
	if (!question || (parent && (parent.id === subject.symbol.id || !parent.typeParameters))) return {symbol, item};
	const step: Step = {kind: 'member', name: member.name, side: isStatic(member) ? 'static' : undefined};
	const id = symbol.id || undefined;
	const target: Target = {kind: 'expression', question: withStep(question, step), label: `${label}.${member.name}`, id};
	return {symbol, item: {...item, target}};
}

/** The owner whose members are folded to a line, if the member has one. */
export const foldedOwnerOf = ({owner}: Member): Owner | undefined => (owner?.platform ? owner : undefined);

/** One item that stands for many members. */
export function foldedItem(name: string, names: string[], target?: Target): Item {
	return {
		name,
		target,
		summary: () => [
			`${counted(names.length, 'member')}: ${names.slice(0, maxFoldedNames).join(', ')}${names.length > maxFoldedNames ? ', …' : ''}`,
		],
	};
}
