import type {Param, Signature} from '../../../model/symbol.js';
import {indented} from '../text/layout.js';
import {joined, type Line, span} from '../text/line.js';
import type {Style} from '../text/theme.js';
import {widthOf} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import {typeAfter, typeParameterList, unqualified} from './type.js';

/** The parameter of which this one is a field: `trip` for `trip.seat`. */
export function holderOf(param: Param, signature: Signature): Param | undefined {
	const holderName = /^(.+?)(?:\[\])?\.[^.]+$/.exec(param.name)?.[1];
	return holderName ? signature.params.find(each => each.name === holderName) : undefined;
}

/** The parameters that a caller passes, without their fields. */
const argumentsOf = (signature: Signature): Param[] => signature.params.filter(param => !holderOf(param, signature));

/** `...name`, `name?` or `name`. */
export function paramName(param: Param, ...styles: Style[]): Line {
	return [span(param.rest ? '...' : ''), span(param.name, ...styles), span(param.optional && !param.rest ? '?' : '')];
}

/** ` = value`, or nothing where there is no value. */
export function valueSpans(value: string | undefined): Line {
	return value === undefined ? [] : [span(' = ', 'muted'), span(value.replace(/\s+/g, ' '), 'muted')];
}

function partsOf(signature: Signature, file: string): {opening: Line; params: Line[]; closing: Line} {
	return {
		opening: [...typeParameterList(signature.typeParameters, file), span('(')],
		params: argumentsOf(signature).map(param => [...paramName(param), ...typeAfter(': ', param.type, file)]),
		closing: [span(')'), ...typeAfter(': ', signature.returns?.type, file)],
	};
}

/** A call after its name, as one run of text. */
export function callSpans(name: Line, signature: Signature, file: string): Line {
	const {opening, params, closing} = partsOf(signature, file);
	return [...name, ...opening, ...joined(params, span(', ')), ...closing];
}

/** The signature with only the names of its parameters. */
export const withoutParamTypes = (signature: Signature): Signature => ({
	...signature,
	params: signature.params.map(param => ({...param, type: undefined})),
});

/** A call after its name: on one line if it fits, and otherwise with a line for each parameter. */
export function signatureLines(name: Line, signature: Signature, file: string, width: number): Line[] {
	const whole = callSpans(name, signature, file);
	if (widthOf(whole) <= width || signature.params.length === 0) return wrap(whole, width, 2);
	const {opening, params, closing} = partsOf(signature, file);
	const listed = params.flatMap(param => wrap([...param, span(',')], Math.max(1, width - 2), 2));
	return [...wrap([...name, ...opening], width, 2), ...indented(listed, 2), ...wrap(closing, width, 2)];
}

/** A call after its name, in the fullest form that fits: whole, without its parameters' types, or without them all. */
export function briefSignature(name: Line, signature: Signature, file: string, width: number): Line {
	const {opening, params, closing} = partsOf(signature, file);
	const names = argumentsOf(signature).map(param => paramName(param));
	const call = (start: Line, list: Line[]): Line => [...name, ...start, ...joined(list, span(', ')), ...closing];
	const typed = call([span('(')], params);
	const forms = [call(opening, params), typed, unqualified(typed), unqualified(call([span('(')], names))];
	const shortest = unqualified(call([span('(')], names.length > 0 ? [[span('…')]] : []));
	return forms.find(form => widthOf(form) <= width) ?? shortest;
}

/** A call whose parameters are described below it, so that their types can be left out where they do not fit. */
export function outlinedSignature(name: Line, signature: Signature, file: string, width: number): Line[] {
	const whole = callSpans(name, signature, file);
	return wrap(widthOf(whole) <= width ? whole : callSpans(name, withoutParamTypes(signature), file), width, 2);
}
