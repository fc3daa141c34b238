import type {Member, UnionChoice} from '../../checker/answer.js';
import {briefStyle, styleAbove, typeStyle} from '../code/signature.js';
import {typeAfter, typeRuns} from '../code/type.js';
import {proseOf} from '../prose/prose.js';
import {type Block, group, joined, paragraph} from '../text.js';
import {fieldsOf} from './fields.js';
import {type CallContext, fieldList} from './parameters.js';
import type {Subject} from './subject.js';
import {type TermSection, termSection} from './terms.js';
import {writtenChoicesOf} from './written-parts.js';

/** How a choice narrows the members that all choices have, such as `status: 'error'; data: undefined`. */
function narrowing(fields: Member[], members: Member[], file: string): Block[] {
	const narrowed = fields.filter(field =>
		members.some(({name, type}) => name === field.name && type?.text !== field.type?.text),
	);
	const parts = narrowed.map(({name, type}) => [name, ...typeAfter(':\u00A0', type, briefStyle(file))]);
	return paragraph(...group(...joined(parts, '; ')));
}

/** Each choice of a union with its comment and fields, unless the declaration has already said all of that. */
export function choiceSection({symbol, written, answer}: Subject, context: CallContext): TermSection[] {
	const commented = writtenChoicesOf((written ?? symbol).type);
	const commentOn = ({type}: UnionChoice): string | undefined =>
		commented.find(each => each.type.text === type.text)?.description;
	const choices: UnionChoice[] =
		answer?.choices?.map(each => ({...each, description: commentOn(each) || each.description})) ?? commented;
	const members = answer?.members ?? [];
	const isInDeclaration = ({type, description, fields}: UnionChoice): boolean =>
		!description && !fields && Boolean(symbol.type?.text.includes(type.text.replace(/^["']|["']$/g, '')));
	if (answer?.choices && choices.every(isInDeclaration)) return [];
	const style = typeStyle(symbol.file, 'term', context);
	const terms = choices.map(({type, description, fields}, index) => {
		// The page lists the members that all choices have further down.
		const own = fields?.filter(field => members.every(({name}) => name !== field.name));
		const list = fieldList(fieldsOf({type, fields: own}, context), `choice ${index}`, context);
		return {
			term: group(...typeRuns(type, styleAbove(fields, style))),
			description: [...proseOf(description, context.author), ...narrowing(fields ?? [], members, symbol.file), ...list],
		};
	});
	return termSection('Choices', terms);
}
