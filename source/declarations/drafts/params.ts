import type {Doc} from '../../comments/doc.js';
import type {CodeParam, CodeSignature} from '../../syntax/file-syntax.js';
import type {DraftParam, DraftSignature, DraftTypeParameter} from '../facts.js';
import {isField, matchParams, qualifyField, rootOf} from './match-params.js';

/** What merging needs besides the comment and the code. */
export type ParamContext = {
	isTypeScript: boolean;
	/** The text of a comment written beside a parameter. */
	inlineDocOf(param: CodeParam): Doc | undefined;
	/** Whether another overload has a parameter of this name. One comment often serves them all. */
	isOfOverload(name: string): boolean;
	reportUnknown(name: string): void;
};

/** Whether the comment and the code name it differently. `_size`, for an unused parameter, matches `size`. */
const isMisnamed = ({name}: CodeParam, written: string): boolean =>
	name !== undefined && name !== written && name !== `_${written}`;

function merged(code: CodeParam, written: DraftParam | undefined, context: ParamContext): DraftParam {
	const inline = context.inlineDocOf(code);
	const writtenName = written && !(context.isTypeScript && isMisnamed(code, written.name)) ? written.name : '';
	return {
		name: writtenName || (code.name ?? code.pattern ?? ''),
		type: code.type ?? written?.type ?? inline?.type,
		optional: code.optional || written?.optional,
		rest: code.rest || written?.rest,
		default: written?.default ?? code.default,
		description: written?.description || (inline?.description ?? ''),
		fieldDefaults: code.fieldDefaults,
	};
}

/** The parameter, then the fields whose names start with `root`, which is what the comment calls it. */
function withFields(param: DraftParam, root: string, fields: DraftParam[]): DraftParam[] {
	const own = fields.filter(field => rootOf(field.name) === root);
	return [param, ...own.map(field => ({...field, name: param.name + field.name.slice(root.length)}))];
}

/** The usual case, which needs no matching: one tag for each parameter, in order. */
const isInOrder = (code: CodeParam[], written: DraftParam[]): boolean =>
	code.length === written.length && code.every(({name}, index) => name === written[index]?.name);

function mergeParams(code: CodeSignature, doc: Doc | undefined, context: ParamContext): DraftParam[] {
	if (!doc?.params.length) return code.params.map(param => merged(param, undefined, context));
	if (isInOrder(code.params, doc.params))
		return code.params.map((param, index) => merged(param, doc.params[index], context));
	const documented = doc.params.map(param => qualifyField(param, doc.params, code.params));
	const isOwn = ({name}: DraftParam): boolean =>
		code.params.some(each => each.name === rootOf(name)) || !context.isOfOverload(rootOf(name));
	const own = documented.filter(isOwn);
	const fields = own.filter(isField);
	const {matches, unmatched} = matchParams(code.params, own);

	// A function with no parameters is often a placeholder for its overrides, and one with a rest or a pattern takes anything.
	const takesMore =
		code.usesArguments || code.params.length === 0 || code.params.some(each => each.rest || each.pattern);
	const misnamed = matches.filter(
		(match, index) => match?.name && isMisnamed(code.params[index] as CodeParam, match.name),
	);
	if (!takesMore) for (const param of [...misnamed, ...unmatched]) context.reportUnknown(param?.name ?? '');

	const params = code.params.flatMap((each, index) => {
		const param = merged(each, matches[index], context);
		return withFields(param, matches[index]?.name || param.name, fields);
	});
	// Typed code is the authority on what a function takes; a comment on untyped code may know better.
	if (context.isTypeScript || code.params.some(param => param.type !== undefined)) return params;
	return [...params, ...unmatched.flatMap(param => withFields(param, param.name, fields))];
}

/** The code's type parameters with the comment's descriptions, or the comment's where the code has none. */
export function mergeTypeParameters(
	code: DraftTypeParameter[] | undefined,
	doc: Doc | undefined,
): DraftTypeParameter[] | undefined {
	const written = doc?.typeParameters ?? [];
	if (!code) return written.length > 0 ? written : undefined;
	return code.map(each => ({...each, description: written.find(({name}) => name === each.name)?.description}));
}

/** One signature from what the code declares and what the comment says. */
export function mergeSignature(
	code: CodeSignature | undefined,
	doc: Doc | undefined,
	context: ParamContext,
): DraftSignature {
	const type = code?.returns ?? doc?.returns?.type;
	const isShortAndWhole = doc?.isShort && doc.params.length > 0;
	return {
		typeParameters: mergeTypeParameters(code?.typeParameters, doc),
		params: code && !isShortAndWhole ? mergeParams(code, doc, context) : (doc?.params ?? []),
		returns: type !== undefined || doc?.returns ? {type, description: doc?.returns?.description ?? ''} : undefined,
	};
}
