import type {Doc} from '../../comments/doc.js';
import type {CodeParam, CodeSignature} from '../../syntax/file-syntax.js';
import type {DraftParam, DraftSignature, DraftTypeParameter} from '../facts.js';

/** What merging needs besides the comment and the code. */
export type ParamContext = {
	/** The text of a comment written beside a parameter. */
	inlineDocOf(param: CodeParam): Doc | undefined;
	/** Whether another overload has a parameter of this name. One comment often serves them all. */
	isOfOverload(name: string): boolean;
	reportUnknown(name: string): void;
};

const rootOf = (name: string): string => name.split(/[.[]/, 1)[0] as string;
const isField = (param: DraftParam): boolean => rootOf(param.name) !== param.name && rootOf(param.name) !== '';

function merged(code: CodeParam, written: DraftParam | undefined, inline: Doc | undefined): DraftParam {
	return {
		name: written?.name || (code.name ?? code.pattern ?? ''),
		type: code.type ?? written?.type ?? inline?.type,
		optional: code.optional || written?.optional,
		rest: code.rest || written?.rest,
		default: written?.default ?? code.default,
		description: written?.description || (inline?.description ?? ''),
	};
}

/** The documented parameter for each one in the code: its sameName, or else the one in its place. */
function matchParams(code: CodeParam[], written: DraftParam[]): (DraftParam | undefined)[] {
	// Comments on typed code often skip parameters, so there a place tells something only when none is skipped.
	const isAligned = written.length === code.length || code.every(param => param.type === undefined);
	const codeNames = new Set(code.map(param => param.name));
	const byName = new Map(written.toReversed().map(param => [param.name, param]));
	return code.map((param, index) => {
		const inPlace = isAligned || param.pattern ? written[index] : undefined;
		return byName.get(param.name ?? '') ?? (inPlace && !codeNames.has(inPlace.name) ? inPlace : undefined);
	});
}

/** `@param to` on `send({to, text}: Mail)` describes a field of that parameter. */
function asFieldOfPattern(param: DraftParam, code: CodeParam[]): DraftParam {
	const holder = code.find(
		({pattern, type}) => type && pattern?.startsWith('{') && pattern.slice(1, -1).split(', ').includes(param.name),
	);
	return holder && !code.some(({name}) => name === param.name)
		? {...param, name: `${holder.pattern}.${param.name}`}
		: param;
}

function withFields(params: DraftParam[], fields: DraftParam[]): DraftParam[] {
	if (fields.length === 0) return params;
	const names = new Set(params.map(param => param.name));
	const nested = params.flatMap(param => [param, ...fields.filter(field => rootOf(field.name) === param.name)]);
	return [...nested, ...fields.filter(field => !names.has(rootOf(field.name)))];
}

function mergeParams(code: CodeSignature, doc: Doc | undefined, context: ParamContext): DraftParam[] {
	const isOwn = ({name}: DraftParam): boolean =>
		code.params.some(each => each.name === name) || !context.isOfOverload(name);
	const documented = doc?.params.map(param => asFieldOfPattern(param, code.params)) ?? [];
	const written = documented.filter(param => !isField(param) && isOwn(param));
	const matches = matchParams(code.params, written);
	const isOpen = code.usesArguments || code.params.some(param => param.rest || param.pattern);
	const matched = new Set(matches);
	const extra = written.filter(param => !matched.has(param) && param.name !== '');
	const misnamed = code.params.flatMap(({name}, index) => {
		const shown = matches[index]?.name;
		return shown && name !== undefined && shown !== name && name !== `_${shown}` ? shown : [];
	});
	// A function with no parameters and no body to speak of is a placeholder for its overrides.
	if (!isOpen && code.params.length > 0)
		for (const name of [...misnamed, ...extra.map(param => param.name)]) context.reportUnknown(name);
	const params = code.params.map((param, index) => merged(param, matches[index], context.inlineDocOf(param)));
	// Typed code is the authority on what a function takes; a comment on untyped code may know better.
	const isTyped = code.params.some(param => param.type !== undefined);
	return withFields(isTyped && !doc?.isShort ? params : [...params, ...extra], documented.filter(isField));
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
