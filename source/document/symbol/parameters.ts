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
import {counted} from '../counted.js';
import {proseOf} from '../prose/prose.js';
import {type Block, group, plainTextOf} from '../text.js';
import {lettersOf} from './description.js';
import {type Field, fieldItems, fieldsOf} from './fields.js';
import {type CommentContext, type Term, type TermSection, termSection} from './terms.js';
import {bareSymbol} from './written-parts.js';

/** The context for the signatures of one symbol. It remembers what has been shown, so that overloads do not repeat it. */
export type CallContext = CommentContext & {
	/** A key for each parameter, field and result that has been shown. */
	shownTerms: Set<string>;
	/** The letters of each description that has been shown. */
	shownTexts: string[];
	isComponent?: boolean;
	/** The name of the type that declares the symbol. */
	ownerName?: string;
};

const maxFieldDescription = 60;
/** A type that the signature abbreviates is given again in full, if it is no longer than this. */
const maxRestatedLength = 100;

/** Records the key, and returns true if it had not been recorded before. */
const isNew = (key: string, {shownTerms}: CallContext): boolean => shownTerms.size < shownTerms.add(key).size;

/**
 * Fields as a list to stand under the parameter or result `holder`. A field that an earlier overload has listed there is
 * left out, or if its type differs, only its description is.
 */
export function fieldList(fields: Field[], holder: string, context: CallContext): Block[] {
	const added = fields.filter(({symbol}) => isNew(`field ${holder} ${symbol.name} ${symbol.type?.text}`, context));
	const items = fieldItems(added, context).map(item => {
		const text = added.find(({symbol}) => symbol.name === item.name)?.symbol.description;
		const isRepeated = text && item.target && !isNew(`text ${holder} ${item.name} ${text}`, context);
		return isRepeated ? {...item, summary: undefined} : item;
	});
	if (items.length === 0) return [];
	const repeated = fields.length - added.length;
	if (repeated > 0) items.push({name: '', summary: () => [`and ${counted(repeated, 'field')} as above`]});
	return [{kind: 'items', items, shows: 'both', areFields: true}];
}

/**
 * The type parameters, where a comment describes one of them. Where the declaration gives only their names, those that
 * have a constraint. Of a call's, only those that are the type of one of its `params`: the rest are inferred.
 */
export function typeParameterSection(
	parameters: TypeParameter[] | undefined,
	context: CallContext,
	params?: CheckedParam[],
): TermSection[] {
	const style = typeStyle(context.author.file, 'signature', context);
	const isDescribed = parameters?.some(({description}) => description);
	if (!parameters || !(isDescribed || hasLongTypeParameters(parameters, style))) return [];
	const matters = ({name, constraint}: TypeParameter): boolean =>
		constraint !== undefined && (params?.some(({type}) => type?.text.replace(/\[\]$/, '') === name) ?? true);
	const terms = parameters
		.filter(each => (isDescribed || matters(each)) && isNew(`type ${each.name}`, context))
		.map(each => ({
			term: group(...typeParameterRuns(each, typeStyle(style.file, 'term', context))),
			description: proseOf(each.description ?? '', context.author),
		}));
	return termSection('Type parameters', terms);
}

/** The fields with the defaults of a destructuring pattern. A name that only the pattern has is a field too. */
function withDefaults(fields: Field[], {fieldDefaults = []}: CheckedParam, {author}: CallContext): Field[] {
	const defaults = new Map(fieldDefaults.map(({name, value}) => [name, value]));
	const known = fields.map(field => ({
		...field,
		symbol: {...field.symbol, value: defaults.get(field.symbol.name) ?? field.symbol.value},
	}));
	const others = fieldDefaults.filter(({name}) => fields.every(({symbol}) => symbol.name !== name));
	return [
		...known,
		...others.map(({name, value}) => ({symbol: {...bareSymbol(name, 'property', author.file), value}})),
	];
}

/**
 * A field can be known twice: from the parameter's type, and as a dotted parameter such as `options.size`. The field then
 * takes the dotted one's default and description, unless that description is too long for the one line of a field.
 */
function withFields(signature: CheckedSignature, context: CallContext): {param: CheckedParam; fields: Field[]}[] {
	const params = new Map(signature.params.map(param => [param.name, param]));
	const described = [];
	for (const param of params.values()) {
		const fields = withDefaults(fieldsOf(param, context), param, context).flatMap((field): Field[] => {
			const {symbol} = field;
			const dotted = params.get(`${param.name}.${symbol.name}`);
			if (!dotted) return [field];
			const {name, type = symbol.type, default: value = symbol.value, description} = dotted;
			if (description.length > maxFieldDescription || /\. |\{@|\n/.test(description)) {
				const optional = dotted.optional || symbol.modifiers.includes('optional');
				params.set(name, {...dotted, optional, type, default: value});
				return [];
			}
			params.delete(name);
			return [{...field, symbol: {...symbol, type, value, description: description || symbol.description}}];
		});
		described.push({param, fields});
	}
	return described;
}

/** Whether the signature abbreviates the parameter's type, and the list of parameters has room for more of it. */
function isAbbreviated(param: CheckedParam, context: CallContext): boolean {
	const [short, long = ''] = (['signature', 'term'] as const).map(place =>
		plainTextOf(typeAfter(': ', param.type, styleAbove(param.fields, typeStyle(context.author.file, place, context)))),
	);
	return short !== long && long.length <= maxRestatedLength;
}

/**
 * The first signature lists all of its parameters if any has a description, a default or fields. A later overload lists
 * only those of which it says something new.
 */
function parameterTerms(signature: CheckedSignature, context: CallContext): Term[] {
	const style = typeStyle(context.author.file, 'term', context);
	const isFirst = isNew('parameters', context);
	const terms = withFields(signature, context).map(({param, fields}) => {
		const isField = holderOf(param, signature) !== undefined;
		const text = `${lettersOf(param.description)}${param.default ?? ''}`;
		const hasNewText = (text !== '' || isField) && isNew(`param ${param.name} ${text}`, context);
		const list = fieldList(fields, param.name, context);
		const type = typeAfter(': ', param.type, styleAbove(param.fields, style));
		// A destructured parameter has no name to put before its fields.
		const name = isField ? param.name.replace(/^\{.*\}\./s, '') : param.name;
		const term = group(...paramName({...param, name}, true), ...type, ...valueRuns(param.default));
		const description = [...proseOf(hasNewText ? param.description : '', context.author), ...list];
		return {term, description, isField, param, addsSomething: hasNewText || list.length > 0};
	});
	if (isFirst && terms.some(({addsSomething}) => addsSomething)) return terms;
	return terms.filter(({addsSomething, param}) => addsSomething || (isFirst && isAbbreviated(param, context)));
}

function resultTerms({returns}: CheckedSignature, context: CallContext): Term[] {
	if (!returns) return [];
	const text = isNew(`returns ${lettersOf(returns.description)}`, context) ? returns.description : '';
	const found = context.isComponent ? [] : fieldsOf(returns, context);
	// A method that returns its own type, for chaining, need not list that type's members again.
	const isChained = returns.type?.links[0]?.start === 0 && returns.type.links[0].name === context.ownerName;
	const all = isChained || found.every(({member}) => member?.owner?.platform) ? [] : found;
	// Without the checker a named result is only a link: its page has its members.
	const fields = fieldList(returns.fields ? all : all.filter(({symbol}) => !symbol.id), 'returns', context);
	const description = [...proseOf(text, context.author), ...fields];
	const style = styleAbove(returns.fields, typeStyle(context.author.file, text ? 'term' : 'signature', context));
	return description.length > 0 ? [{term: group(...typeAfter('', returns.type, style)), description}] : [];
}

/** What the comment and the checker add to a signature. */
export function signatureSections(signature: CheckedSignature, context: CallContext): TermSection[] {
	const {typeParameters} = signature;
	const generics = typeParameterSection(typeParameters, context, signature.params);
	const others = [
		...termSection(context.isComponent ? 'Props' : 'Parameters', parameterTerms(signature, context)),
		...termSection('Returns', resultTerms(signature, context)),
	];
	// Constraints that nobody has described matter less than the parameters.
	return typeParameters?.some(({description}) => description) ? [...generics, ...others] : [...others, ...generics];
}
