import type {Choice} from '../../checker/answer.js';
import {styleAbove, typeStyle} from '../code/signature.js';
import {typeRuns} from '../code/type.js';
import {proseOf} from '../prose/prose.js';
import {group} from '../text.js';
import {fieldsOf} from './fields.js';
import {type CallContext, fieldList} from './parameters.js';
import type {Subject} from './subject.js';
import {type TermSection, termSection} from './terms.js';
import {writtenChoicesOf} from './written-parts.js';

/** Each choice of a union with its comment and fields, unless the declaration has already said all of that. */
export function choiceSection(subject: Subject, context: CallContext): TermSection[] {
	const {symbol, answer} = subject;
	const written = writtenChoicesOf((subject.written ?? symbol).type);
	const {choices = written as Choice[], members = []} = answer ?? {};
	const isWritten = choices.every(
		({type, description, fields}) =>
			!description && !fields && symbol.type?.text.includes(type.text.replace(/^["']|["']$/g, '')),
	);
	if (isWritten) return [];
	const style = typeStyle(symbol.file, 'term', context);
	// The page lists the members that all choices have, so a choice needs only those in which it differs.
	const shared = new Set(members.map(({name, type}) => `${name} ${type?.text}`));
	const terms = choices.map(({type, description, fields}, index) => {
		const own = fields?.filter(field => !shared.has(`${field.name} ${field.type?.text}`));
		const list = fieldList(
			fieldsOf({type: answer ? undefined : type, fields: own}, context),
			`choice ${index}`,
			context,
		);
		return {
			term: group(...typeRuns(type, styleAbove(own, style))),
			description: [...proseOf(description, context.author), ...list],
		};
	});
	return termSection('Choices', terms);
}
