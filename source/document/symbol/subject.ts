// What a page is about: the model's symbol, with the checker's answer merged in once there is one.
import type {Answer, CheckedSignature, Failure, Member} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import type {Api} from '../../model/api.js';
import type {ApiSymbol, Signature} from '../../model/symbol.js';
import {isType} from '../../model/traits.js';
import {pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import type {DocumentContext} from '../context.js';
import {languageOf} from '../prose/prose.js';
import {describerOf, type ShownSymbol, textsOf} from './description.js';
import {bareSymbol} from './written-parts.js';

/** All that is known of what a page is about. */
export type Subject = {
	symbol: ShownSymbol;
	/** The model's own symbol, which the queries on relations need. */
	written?: ApiSymbol;
	/** What a link to one of its members puts before the member's name. */
	label: string;
	question?: Question;
	answer?: Answer;
	failure?: Failure;
};

/** A subject, then the type or the value that shares its name and its page. */
export type Namesakes = [Subject, ...Subject[]];

/** The signature, with the descriptions of another wherever it has none. */
export function withTextOf(signature: CheckedSignature, other: Signature | undefined): CheckedSignature {
	if (!other) return signature;
	const params = signature.params.map((param, index) => {
		const counterpart = other.params.find(({name}) => name === param.name) ?? other.params[index];
		return {...param, description: param.description || (counterpart?.description ?? '')};
	});
	const description = signature.returns?.description || (other.returns?.description ?? '');
	return {...signature, params, returns: {...signature.returns, description}};
}

const namesOf = ({params}: Signature): string => params.flatMap(({name}) => (name.includes('.') ? [] : name)).join();

/** A checked signature with all that the comment says. In JavaScript, the comment's types win too. */
function mergedSignature(checked: CheckedSignature, written: ApiSymbol, isOnly: boolean): CheckedSignature {
	const overloads = written.signatures ?? [];
	const alike = overloads.filter(each => namesOf(each) === namesOf(checked));
	const own = alike.length === 1 ? alike[0] : isOnly && overloads.length === 1 ? overloads[0] : undefined;
	if (!own) return checked;
	const trustsComment = languageOf(written.file) === 'js';
	const ownArguments = own.params.filter(({name}) => !name.includes('.'));
	const params = checked.params.flatMap((param, index) => {
		const said = ownArguments[index];
		if (!said) return param;
		// The checker prints a type without the comments inside it, and `any` where none is written.
		const isAsWritten = said.type ? !param.fields && said.type.text.includes('/**') : param.type?.text === 'any';
		const type = isAsWritten ? said.type : param.type;
		const merged = {...said, ...param, type, name: said.name, description: said.description || param.description};
		const fields = own.params.filter(({name}) => name.startsWith(`${said.name}.`) || name.startsWith(`${said.name}[]`));
		return [{...merged, default: said.default ?? param.default, ...(trustsComment && said.type && said)}, ...fields];
	});
	const description = own.returns?.description || (checked.returns?.description ?? '');
	const returns = {...checked.returns, description, ...(trustsComment && own.returns?.type && own.returns)};
	const extra = trustsComment ? ownArguments.slice(checked.params.length) : [];
	return {...checked, description: own.description || checked.description, params: [...params, ...extra], returns};
}

/** The checker's overloads of a symbol, each with what the symbol's comment says of it. */
export function mergedSignatures(checked: CheckedSignature[], written: ApiSymbol): CheckedSignature[] {
	const merged = checked.map(each => mergedSignature(each, written, checked.length === 1));
	// A constructor's type parameters and result are its class's, and go without saying.
	return written.kind === 'constructor'
		? merged.map(each => ({...each, returns: undefined, typeParameters: undefined}))
		: merged;
}

function typesOfMember({type, signatures}: Member, written: ApiSymbol): Pick<ShownSymbol, 'type' | 'signatures'> {
	const merged = signatures && mergedSignatures(signatures, written);
	// A type's own declaration says more than its name, which is what the checker gives as its type.
	if (isType(written)) return {type: written.type, signatures: written.signatures && (merged ?? written.signatures)};
	const isCommented = languageOf(written.file) === 'js' && written.type !== undefined;
	return {
		type: isCommented ? written.type : (type ?? written.type),
		signatures: merged?.length ? merged : type ? undefined : written.signatures,
	};
}

/** A member that the checker found, with the comment and the links of the model's symbol for it, if there is one. */
export function symbolOfMember(api: Api, member: Member, written = api.get(member.declaration?.target)): ShownSymbol {
	const {name, kind, description, modifiers, tags, type, value, signatures, declaration} = member;
	const {file = '', line = 0} = declaration ?? {};
	if (!written) {
		return {id: '', parent: null, name, kind, description, modifiers, tags, type, value, signatures, file, line};
	}
	const isDescribed = textsOf(describerOf(api, written)).length > 0;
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

/** A symbol of the model, with its types worked out if the checker has answered. */
export function subjectOfSymbol(written: ApiSymbol, {project, showsWritten}: DocumentContext): Subject {
	const question = showsWritten ? undefined : pageQuestionFor(project, written);
	const {answer, failure} = (question && typesOf(project).peek(question)) ?? {};
	const merged = answer && symbolOfMember(project.api, answer, written);
	const links = [...(written.links ?? []), ...(answer?.links ?? [])];
	const symbol = merged ? {...merged, name: written.name, modifiers: written.modifiers, links} : written;
	return {symbol, written, label: written.name, question, answer, failure};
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
	return {symbol, written: declared, label, question, answer};
}

/** The questions that these subjects still wait for, and those on which the checker failed. */
export function openQuestionsOf(...subjects: Subject[]): {pending: Question[]; failed: Question[]} {
	return {
		pending: subjects.flatMap(({question, answer, failure}) => (question && !answer && !failure ? question : [])),
		failed: subjects.flatMap(({question, failure}) =>
			question && failure && failure.cause !== 'not-found' ? question : [],
		),
	};
}
