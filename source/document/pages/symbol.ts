import {companionsOf} from '../../model/exports.js';
import {type DocumentContext, isListed} from '../context.js';
import {counted} from '../counted.js';
import {type Document, incompleteNotes, keyHint, type Section, untitled} from '../document.js';
import {entryOf} from '../symbol/entry.js';
import {inheritedTitle} from '../symbol/inherited.js';
import {listedMember, type MemberGroup} from '../symbol/member-item.js';
import {companionTitle, memberGroupsOfAll} from '../symbol/members.js';
import {openQuestionsOf, type PageSubjects, type Subject, subjectOfSymbol} from '../symbol/subject.js';
import {aside, emphasised, itemList, paragraph, type Run} from '../text.js';

/** Why a page shows only what is written. */
function failureNotes({failure, written}: Subject): Run[][] {
	// The checker cannot find a symbol that only a comment declares. Its page is complete all the same.
	if (!failure || (written && failure.cause === 'not-found')) return [];
	return [[aside(`${written ? 'Shown as written' : 'Not shown'}: ${failure.reason}.`)]];
}

function notesOf(subject: Subject, context: DocumentContext): Run[][] {
	const {written, answer, failure} = subject;
	const canBeExtended = written?.kind === 'class' || written?.kind === 'interface';
	return [
		...failureNotes(subject),
		...(written || answer || failure ? [] : [[aside('Working out the type…')]]),
		...(canBeExtended && context.isInteractive ? incompleteNotes('subclasses', context) : []),
	];
}

/** The type that shares a value's name, or the reverse. Its members are listed with the subject's. */
function companionSection(companion: Subject, subject: Subject, context: DocumentContext): Section {
	const {declaration, description} = entryOf(companion, context, true);
	const isRepeated = companion.symbol.description === subject.symbol.description;
	return {
		title: [companionTitle(companion.symbol)],
		blocks: [...paragraph(...declaration), ...(isRepeated ? [] : description)],
	};
}

function hiddenNote(count: number, noun: string, key: string): Run[] {
	return count > 0 ? [...keyHint(`${counted(count, noun)} hidden`, key), {kind: 'break'}] : [];
}

function memberSections(subjects: PageSubjects, context: DocumentContext): Section[] {
	const isHidden = ({title}: MemberGroup): boolean => !context.showsInherited && title === inheritedTitle;
	const groups = memberGroupsOfAll(subjects, context);
	const sections = groups
		.filter(group => !isHidden(group))
		.map(({title, from, items, shows, isOfOneKind}) => ({
			title: from ? [`${title} `, from] : [title],
			// The title names the kind, so a printed page need not mark it on each item.
			blocks: itemList(
				isOfOneKind && !context.isInteractive ? items.map(item => ({...item, kind: undefined})) : items,
				shows,
			),
		}));
	const children = context.project.api.childrenOf(subjects[0].symbol);
	const notes = [
		...hiddenNote(groups.filter(isHidden).flatMap(({items}) => items).length, 'inherited member', 'i'),
		...hiddenNote(children.filter(child => !isListed(child, context)).length, 'private member', 'p'),
	];
	return context.isInteractive ? [...sections, untitled(paragraph(...notes.slice(0, -1)))] : sections;
}

/** All that is known of one symbol or expression. */
export function symbolDocument(subject: Subject, context: DocumentContext): Document {
	const sameNamed = subject.written ? companionsOf(context.project.api, subject.written) : [];
	const companions = sameNamed.map(symbol => subjectOfSymbol(symbol, context));
	return {
		entry: entryOf(subject, context, true),
		notes: notesOf(subject, context),
		sections: [
			...companions.map(companion => companionSection(companion, subject, context)),
			...memberSections([subject, ...companions], context),
		],
		...openQuestionsOf(subject, ...companions),
	};
}

/** The members that a page folds to one line, because the platform's type `from` declares them. */
export function membersDocument(subject: Subject, from: string, context: DocumentContext): Document {
	const members = subject.answer?.members.filter(({owner}) => owner?.name === from) ?? [];
	const items = members.map(member => listedMember(member, subject, context).item);
	const title = [emphasised('strong', `Members of ${subject.label} from ${from}`), aside(` · ${items.length}`)];
	return {
		sections: [
			untitled([...paragraph(...title), ...failureNotes(subject).flatMap(note => paragraph(...note))]),
			untitled(itemList(items, 'summaries')),
		],
		...openQuestionsOf(subject),
		isList: true,
	};
}
