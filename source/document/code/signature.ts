import type {CheckedParam, CheckedSignature} from '../../checker/answer.js';
import type {Param, Signature, TypeParameter} from '../../model/symbol.js';
import type {DocumentContext} from '../context.js';
import {aside, breakableList, emphasised, group, keywords, plainTextOf, type Run} from '../text.js';
import {type TypeStyle, typeAfter} from './type.js';

/** How many characters a type may have in each place before it is abbreviated. */
const maxTypeLengths = {signature: 64, term: 160, declaration: 600};
const maxTypeParametersLength = 56;
const maxTypeParameterNamesLength = 100;
const maxBriefTypeLength = 28;

/** How much of a type to show in a place. */
export function typeStyle(file: string, place: keyof typeof maxTypeLengths, context: DocumentContext): TypeStyle {
	return {
		file,
		maxLength: context.showsWritten ? Infinity : maxTypeLengths[place],
		keepsOutermost: place !== 'signature',
	};
}

/** The parameter of which this one is a field: `trip` for `trip.seat`. */
export function holderOf(param: Param, signature: Signature): Param | undefined {
	const holderName = /^(.+?)(?:\[\])?\.[^.]+$/.exec(param.name)?.[1];
	return holderName ? signature.params.find(each => each.name === holderName) : undefined;
}

/** `...name`, `name?` or `name`. */
export function paramName({name, rest, optional}: Param, isStrong = false): Run[] {
	return [rest ? '...' : '', isStrong ? emphasised('strong', name) : name, optional && !rest ? '?' : ''];
}

/** ` = value`, or nothing where there is no value. Of a Markdown link in a `@default` tag, only the text is kept. */
export const valueRuns = (value: string | undefined): Run[] =>
	value === undefined
		? []
		: [aside(` = ${value.replace(/\s+/g, ' ').replace(/\[([^[\]]+)\]\(https?:[^\s()]*\)/g, '$1')}`)];

/** `T extends Base = Default`. */
export function typeParameterRuns(parameter: TypeParameter, style: TypeStyle): Run[] {
	const isImplied = style.maxLength < Infinity && parameter.default?.text === parameter.constraint?.text;
	return [
		parameter.name,
		...typeAfter([' ', ...keywords('extends')], parameter.constraint, style),
		...typeAfter(' = ', isImplied ? undefined : parameter.default, style),
	];
}

/** Whether the type parameters are so long that a declaration gives only the names. */
export function hasLongTypeParameters(parameters: TypeParameter[] | undefined, style: TypeStyle): boolean {
	const texts = (parameters ?? []).map(each => plainTextOf(typeParameterRuns(each, style)));
	return style.maxLength < Infinity && texts.join(', ').length > maxTypeParametersLength;
}

/** `<K, V extends Base>`, or nothing where there are none. */
export function typeParameterList(parameters: TypeParameter[] | undefined, style: TypeStyle): Run[] {
	if (!parameters?.length) return [];
	if (hasLongTypeParameters(parameters, style)) {
		const names = parameters.map(({name}) => name).join(', ');
		return [`<${names.length > maxTypeParameterNamesLength ? '…' : names}>`];
	}
	const items = parameters.map(parameter => typeParameterRuns(parameter, style));
	return items.length > 1 ? group('<', ...breakableList(items), '>') : ['<', ...items.flat(), '>'];
}

/** The style for the type of a parameter or a result, which need not spell out the fields that are listed below it. */
export const styleAbove = (fields: unknown[] | undefined, style: TypeStyle): TypeStyle =>
	fields?.length ? {...style, hidesObjects: true} : style;

/** What follows the name in a call: its type parameters, its parameters and its result. */
export function callRuns(signature: CheckedSignature, style: TypeStyle): Run[] {
	const {typeParameters, params, returns} = signature;
	const paramRuns = (param: CheckedParam): Run[] => [
		...paramName(param),
		...typeAfter(': ', param.type, styleAbove(param.fields, style)),
	];
	const items = params.filter(param => !holderOf(param, signature)).map(paramRuns);
	// Without parameters to break at, a long result moves to the next line whole.
	const colon: Run[] = items.length > 0 ? [': '] : [':', {kind: 'softBreak', flat: ' '}];
	const result = typeAfter(colon, returns?.type, styleAbove(returns?.fields, style));
	const call = group('(', ...(items.length > 0 ? breakableList(items) : []), ')', ...result);
	// Callers seldom write type arguments, so the defaults of many are not worth their room.
	const hasMany = style.maxLength < Infinity && (typeParameters?.length ?? 0) > 2;
	const shown = hasMany ? typeParameters?.map(each => ({...each, default: undefined})) : typeParameters;
	return [...typeParameterList(shown, style), ...call];
}

/** The style for a type that must share one line with much else. */
export const briefStyle = (file: string): TypeStyle => ({file, maxLength: maxBriefTypeLength, isUnqualified: true});

/** A parameter by its name alone, or by its value where it can have only one, as in `set(key, 'EX', seconds)`. */
export function withoutType(param: Param): Param {
	const value = /^(?:'[^']*'|"[^"]*")$/.exec(param.type?.text ?? '')?.[0];
	return {...param, name: value && !param.name.includes('.') ? value : param.name, type: undefined};
}

/** Ways to write a call on one line, from the fullest to the briefest. */
export function callForms(signature: Signature, style: TypeStyle): Run[][] {
	const plain = {...signature, typeParameters: undefined};
	const named = {...plain, params: plain.params.map(withoutType)};
	const empty = {...plain, params: plain.params.length > 0 ? [{name: '…', description: ''}] : []};
	return [
		callRuns(signature, style),
		callRuns(plain, style),
		callRuns(plain, {...style, isUnqualified: true}),
		...[plain, named, empty].map(form => callRuns(form, briefStyle(style.file))),
	];
}
