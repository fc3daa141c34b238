// The sections on one signature: its type parameters, its parameters and its result.
import type {CheckedParam, CheckedSignature} from '../../checker/answer.js';
import type {TypeParameter} from '../../model/symbol.js';
import {
	hasLongTypeParameters,
	holderOf,
	paramName,
	styleAbove,
	typeParameterRuns,
	typeStyle,
	valueRuns,
} from '../code/signature.js';
import {typeAfter} from '../code/type.js';
import {proseOf} from '../prose/prose.js';
import {type Block, group, plainTextOf} from '../text.js';
import {lettersOf} from './description.js';
import {type Field, fieldItems, fieldsOf} from './fields.js';
import {type CommentContext, type Term, type TermSection, termSection} from './terms.js';

/** `said` holds what earlier overloads have said, so that later ones do not repeat it. */
export type CallContext = CommentContext & {said: Set<string>; isComponent?: boolean};

const isNew = (text: string, {said}: CallContext): boolean => said.size < said.add(text).size;

/** Fields as a list to stand under what holds them, unless an earlier overload has listed the same. */
export function fieldList(fields: Field[], context: CallContext): Block[] {
	if (fields.length === 0 || !isNew(`fields ${fields.map(({symbol}) => symbol.name).sort()}`, context)) return [];
	return [{kind: 'items', items: fieldItems(fields, context), shows: 'both', areFields: true}];
}

/** The type parameters, where a comment describes one of them or the declaration gives only their names. */
export function typeParameterSection(parameters: TypeParameter[] | undefined, context: CallContext): TermSection[] {
	const style = typeStyle(context.author.file, 'signature', context);
	const isDescribed = parameters?.some(({description}) => description);
	if (!parameters || !(isDescribed || hasLongTypeParameters(parameters, style))) return [];
	const terms = parameters
		.filter(each => (isDescribed || each.constraint || each.default) && isNew(`type ${each.name}`, context))
		.map(each => ({
			term: group(...typeParameterRuns(each, style)),
			description: proseOf(each.description ?? '', context.author),
		}));
	return termSection('Type parameters', terms);
}

/**
 * A field can be known twice: from the parameter's type, and as a dotted parameter such as `options.size`. One that the
 * comment describes stays a parameter. Of any other, the field takes the default.
 */
function withFields(signature: CheckedSignature, context: CallContext): {param: CheckedParam; fields: Field[]}[] {
	const params = new Map(signature.params.map(param => [param.name, param]));
	const described = [];
	for (const param of params.values()) {
		const fields = fieldsOf(param, context).flatMap((field): Field[] => {
			const {symbol} = field;
			const name = `${param.name}.${symbol.name}`;
			const dotted = params.get(name);
			if (dotted?.description) params.set(name, {default: symbol.value, ...dotted, type: dotted.type ?? symbol.type});
			else params.delete(name);
			return dotted?.description ? [] : [{...field, symbol: {...symbol, value: dotted?.default ?? symbol.value}}];
		});
		described.push({param, fields});
	}
	return described;
}

function parameterTerms(signature: CheckedSignature, context: CallContext): Term[] {
	const style = typeStyle(context.author.file, 'term', context);
	const isFirst = isNew('parameters', context);
	const terms = withFields(signature, context).map(({param, fields}) => {
		const isField = holderOf(param, signature) !== undefined;
		const said = `${lettersOf(param.description)}${param.default ?? ''}`;
		const hasNews = (said !== '' || isField) && isNew(`param ${param.name} ${said}`, context);
		const list = fieldList(fields, context);
		const type = typeAfter(': ', param.type, styleAbove(param.fields, style));
		const term = group(...paramName(param, true), ...type, ...valueRuns(param.default));
		const description = [...proseOf(hasNews ? param.description : '', context.author), ...list];
		const inSignature = typeAfter(
			': ',
			param.type,
			styleAbove(param.fields, typeStyle(style.file, 'signature', context)),
		);
		const isFuller = isFirst && plainTextOf(type) !== plainTextOf(inSignature);
		return {term, description, isField, addsSomething: hasNews || list.length > 0 || isFuller};
	});
	const additions = terms.filter(({addsSomething}) => addsSomething);
	return isFirst && additions.length > 0 ? terms : additions;
}

function resultTerms({returns}: CheckedSignature, context: CallContext): Term[] {
	if (!returns) return [];
	const text = isNew(`returns ${lettersOf(returns.description)}`, context) ? returns.description : '';
	const all = context.isComponent ? [] : fieldsOf(returns, context);
	// Without the checker a named result is only a link: its page has its members.
	const fields = fieldList(returns.fields ? all : all.filter(({symbol}) => !symbol.id), context);
	const description = [...proseOf(text, context.author), ...fields];
	const style = styleAbove(returns.fields, typeStyle(context.author.file, 'term', context));
	return description.length > 0 ? [{term: group(...typeAfter('', returns.type, style)), description}] : [];
}

/** What the comment and the checker add to a signature. */
export function signatureSections(signature: CheckedSignature, context: CallContext): TermSection[] {
	const {typeParameters} = signature;
	const generics = typeParameterSection(typeParameters, context);
	const others = [
		...termSection(context.isComponent ? 'Props' : 'Parameters', parameterTerms(signature, context)),
		...termSection('Returns', resultTerms(signature, context)),
	];
	// Constraints that nobody has described matter less than the parameters.
	return typeParameters?.some(({description}) => description) ? [...generics, ...others] : [...others, ...generics];
}
