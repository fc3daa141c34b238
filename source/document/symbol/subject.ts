// What a page is about: the model's symbol, with the checker's answer merged in once there is one.
import type {Answer, Failure, Member} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import type {Api} from '../../model/api.js';
import {inheritDocIn} from '../../model/inline-tags.js';
import type {ApiSymbol, Param} from '../../model/symbol.js';
import {isType, tagsOf} from '../../model/traits.js';
import {inheritedDocQuestionFor, pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import type {DocumentContext} from '../context.js';
import {languageOf} from '../prose/prose.js';
import {descriptionSourceOf, type ShownSymbol, textsOf} from './description.js';
import {isUninformative, mergedSignatures} from './merge-signatures.js';
import {bareSymbol} from './written-parts.js';

/** The symbol or expression that a page is about, with the checker's answer or failure. */
export type Subject = {
	symbol: ShownSymbol;
	/** The model's own symbol, which the queries on relations need. */
	written?: ApiSymbol;
	/** What a link to one of its members puts before the member's name. */
	label: string;
	question?: Question;
	answer?: Answer;
	failure?: Failure;
	/** The unanswered question about what its `{@inheritDoc}` names in another package. */
	pendingDoc?: Question;
};

/** A subject, then the type or the value that shares its name and its page. */
export type PageSubjects = [Subject, ...Subject[]];

function typesOfMember({type, signatures}: Member, written: ApiSymbol): Pick<ShownSymbol, 'type' | 'signatures'> {
	const merged = signatures && mergedSignatures(signatures, written);
	// A type's own declaration says more than its name, which is what the checker gives as its type.
	if (isType(written)) return {type: written.type, signatures: written.signatures && (merged ?? written.signatures)};
	// What the checker cannot resolve, such as a type from a package that is not installed, it calls `any`.
	const isUnknown = type?.text === 'any' || (!written.type && isUninformative(type));
	const isAsWritten =
		isUnknown ||
		(type?.inferred && type.text === written.type?.text) ||
		(languageOf(written.file) === 'js' && written.type !== undefined);
	// `Child.prototype.play = undefined` removes a method, which the checker still finds in the base.
	if (written.value === 'undefined' && !written.type) return {};
	return {
		type: isAsWritten ? written.type : (type ?? written.type),
		signatures: merged?.length ? merged : written.signatures,
	};
}

/** A member that the checker found, with the comment and the links of the model's symbol for it, if there is one. */
export function symbolOfMember(api: Api, member: Member, written = api.get(member.declaration?.target)): ShownSymbol {
	const {name, kind, description, modifiers, tags, type, value, signatures, declaration} = member;
	const {file = '', line = 0} = declaration ?? {};
	if (!written) {
		return {id: '', parent: null, name, kind, description, modifiers, tags, type, value, signatures, file, line};
	}
	const isDescribed = textsOf(descriptionSourceOf(api, written)).length > 0;
	// A mapped type such as `Required` changes what is optional.
	const kept = written.modifiers.filter(word => word !== 'optional');
	return {
		...written,
		...typesOfMember(member, written),
		name,
		description: isDescribed ? written.description : description,
		tags: isDescribed || written.tags.length > 0 ? written.tags : tags,
		modifiers: modifiers.includes('optional') ? [...kept, 'optional'] : kept,
		value: written.value ?? value,
	};
}

/** The parameters of `const send: Sender` may be described by `@param` tags on the interface `Sender`. */
function withParamsOfType(api: Api, symbol: ShownSymbol, written: ApiSymbol | undefined): ShownSymbol {
	const type = api.get(written?.type?.links.find(({start}) => start === 0)?.target);
	if (!type || !symbol.signatures) return symbol;
	const described = (param: Param): Param => ({
		...param,
		description: param.description || (tagsOf(type, 'param').find(({name}) => name === param.name)?.text ?? ''),
	});
	return {...symbol, signatures: symbol.signatures.map(each => ({...each, params: each.params.map(described)}))};
}

/** Puts the source's description in place of `{@inheritDoc}`, and its parameters' texts where the symbol has none. */
function withInheritedDoc(symbol: ShownSymbol, source: Answer | undefined): ShownSymbol {
	const tag = inheritDocIn(symbol.description);
	if (!tag || !source?.description) return symbol;
	const replaced = (text: string): string => text.replace(tag.whole, () => source.description);
	const [inherited] = source.signatures ?? [];
	const signatures = symbol.signatures?.map(signature => ({
		...signature,
		description: signature.description && replaced(signature.description),
		params: signature.params.map((param, index) => ({
			...param,
			description: param.description || (inherited?.params[index]?.description ?? ''),
		})),
	}));
	const links = [...(symbol.links ?? []), ...(source.links ?? [])];
	return {...symbol, description: replaced(symbol.description), signatures, links};
}

/** A symbol of the model, with its types worked out if the checker has answered. */
export function subjectOfSymbol(written: ApiSymbol, {project, showsWritten}: DocumentContext): Subject {
	const question = showsWritten ? undefined : pageQuestionFor(project, written);
	const {answer, failure} = (question && typesOf(project).peek(question)) ?? {};
	const merged = answer && symbolOfMember(project.api, answer, written);
	const links = [...(written.links ?? []), ...(answer?.links ?? [])];
	const symbol = merged ? {...merged, name: written.name, modifiers: written.modifiers, links} : written;
	const docQuestion = showsWritten ? undefined : inheritedDocQuestionFor(project, written);
	const doc = docQuestion && typesOf(project).peek(docQuestion);
	return {
		symbol: withInheritedDoc(withParamsOfType(project.api, symbol, written), doc?.answer),
		pendingDoc: doc ? undefined : docQuestion,
		written,
		label: written.name,
		question,
		answer,
		failure,
	};
}

/** What only the checker knows. Until it answers, the page has the symbol that declares it, or only the label. */
export function subjectOfExpression(
	view: {question: Question; label: string; id?: string},
	context: DocumentContext,
): Subject {
	const {question, label, id} = view;
	const {project, showsWritten} = context;
	const {answer, failure} = typesOf(project).peek(question) ?? {};
	const declared = project.api.get(id ?? (answer?.name ? answer.declaration?.target : undefined));
	if (declared && showsWritten) return subjectOfSymbol(declared, context);
	if (declared && !answer) return {symbol: declared, written: declared, label, question, failure};
	if (!answer) return {symbol: bareSymbol(label, 'variable', ''), label, question, failure};
	const declaration = answer.declaration && {...answer.declaration, target: declared?.id};
	const merged = symbolOfMember(project.api, {...answer, declaration, name: answer.name || label});
	const links = [...(merged.links ?? []), ...(answer.links ?? [])];
	const symbol = {extends: answer.extends, typeParameters: answer.typeParameters, ...merged, links};
	return {symbol: withParamsOfType(project.api, symbol, declared), written: declared, label, question, answer};
}

/** The questions that these subjects still wait for, and those on which the checker failed. */
export function openQuestionsOf(...subjects: Subject[]): {pending: Question[]; failed: Question[]} {
	return {
		pending: subjects.flatMap(({question, answer, failure, pendingDoc}) =>
			[answer || failure ? undefined : question, pendingDoc].flatMap(each => each ?? []),
		),
		failed: subjects.flatMap(({question, failure}) =>
			question && failure && failure.cause !== 'not-found' ? question : [],
		),
	};
}
