import {groupBy} from '../../model/grouping.js';
import {counted} from '../counted.js';
import {type Document, type Section, untitled} from '../document.js';
import {linkTo} from '../links.js';
import {shortPathOf} from '../symbol/origin.js';
import {aside, emphasised, paragraph, type SourceLine} from '../text.js';
import type {View} from '../view.js';

type UsesView = Extract<View, {kind: 'uses'}>;

function statusOf({outcome}: UsesView, files: number): string {
	if (!outcome) return 'Looking through your code…';
	if (outcome.failure) return `Cannot list them: ${outcome.failure.reason}.`;
	return files > 0
		? `${counted(outcome.answer.length, 'use')} in ${counted(files, 'file')}`
		: 'Your code does not use it.';
}

/** Where the user's own code uses something: a section for each file, with each use in its line. */
export function usesDocument(view: UsesView): Document {
	const byFile = groupBy(view.outcome?.answer ?? [], ({file}) => file);
	const sections = [...byFile].map(([file, uses]): Section => {
		const digits = String(uses.at(-1)?.line).length;
		const places = uses.map(({line, text, start, end}): SourceLine => {
			return {link: linkTo({kind: 'source', file, line}, String(line).padStart(digits)), text, match: {start, end}};
		});
		return {title: [shortPathOf(file, view.root)], blocks: [{kind: 'places', places}]};
	});
	const title = paragraph(
		emphasised('strong', `Uses of ${view.label}`),
		{kind: 'break'},
		aside(statusOf(view, byFile.size)),
	);
	return {sections: [untitled(title), ...sections], isList: true};
}
