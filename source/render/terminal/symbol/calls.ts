import {soleSignatureOf, withInheritedText} from '../../../document/symbol-content.js';
import type {ApiSymbol, Param, Signature, Type, TypeParameter} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {isListed} from '../listing.js';
import {narrowed, type PageContext, type Row} from '../page.js';
import type {Author} from '../prose/inline.js';
import {proseLines} from '../prose/prose.js';
import {indented, prefixed, section, spaced} from '../text/layout.js';
import {type Line, spaces, span} from '../text/line.js';
import {widthOf} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import {calleeSpans} from './declaration.js';
import {fieldRows} from './fields.js';
import {holderOf, outlinedSignature, paramName, signatureLines, valueSpans} from './signature.js';
import {typeAfter, typeParameterSpans, typeSpans} from './type.js';

/** `author` wrote the descriptions, and `file` the types. They differ where an override inherits its text. */
type CallContext = PageContext & {author: Author; file: string; shownShapes: Set<ApiSymbol>};

const fieldMargin = [span('  │ ', 'muted')];

/** A term with its description under it. */
export function termLines(term: Line, description: string, author: Author, context: PageContext): Line[] {
	if (term.length === 0) return proseLines(description, author, context);
	return [...wrap(term, context.width, 4), ...indented(proseLines(description, author, narrowed(context, 2)), 2)];
}

/** A type with its description under it, as for a return value or an error. */
export function typedLines(type: Type | undefined, text: string, author: Author, context: PageContext): Line[] {
	return termLines(type ? typeSpans(type, author.file) : [], text, author, context);
}

/** The warning on something deprecated, with what its comment advises. */
export function deprecationNote(advice: string[], author: Author, context: PageContext): Line[] {
	const lines = [...new Set(advice)].flatMap(text => proseLines(text, author, narrowed(context, 2)));
	return prefixed([[span('Deprecated', 'warning', 'strong')], ...lines], [span('▎ ', 'warning')]);
}

function paramRows(param: Param, signature: Signature, context: CallContext): Row[] {
	const isField = holderOf(param, signature) !== undefined;
	const margin = isField ? fieldMargin : [];
	const term = [
		...paramName(param, 'strong'),
		...typeAfter(': ', param.type, context.file),
		...valueSpans(param.default),
	];
	const lines = prefixed(
		termLines(term, param.description, context.author, narrowed(context, widthOf(margin))),
		margin,
	);
	const hasOwnFields = signature.params.some(each => each.name.startsWith(`${param.name}.`));
	if (!param.type || hasOwnFields) return lines;
	return [...lines, ...fieldRows(param.type, context, [...margin, ...fieldMargin], context.shownShapes)];
}

function typeParameterLines(parameters: TypeParameter[] = [], context: CallContext): Line[] {
	if (!parameters.some(({description}) => description)) return [];
	return parameters.flatMap(parameter =>
		termLines(typeParameterSpans(parameter, context.file), parameter.description ?? '', context.author, context),
	);
}

/** The parameters, unless the signature has already said all there is to say about them. */
function parameterRows(signature: Signature, context: CallContext): Row[] {
	const rows = signature.params.map(param => paramRows(param, signature, context));
	const addsSomething = (param: Param): boolean =>
		Boolean(param.description || param.default || holderOf(param, signature));
	const hasFields = rows.some(group => group.some(row => typeof row === 'function'));
	return hasFields || signature.params.some(addsSomething) ? rows.flat() : [];
}

function returnLines({returns}: Signature, context: CallContext): Line[] {
	if (!returns?.description) return [];
	const type = returns.type ? typeSpans(returns.type, context.file) : [];
	return termLines(type, returns.description, context.author, context);
}

/** The signature without the descriptions that the first overload has already given. */
function withoutRepeats(signature: Signature, first: Signature | undefined): Signature {
	if (!first || first === signature) return signature;
	const isRepeated = ({name, description}: Param): boolean =>
		first.params.some(each => each.name === name && each.description === description);
	const {params, returns} = signature;
	return {
		...signature,
		params: params.map(param => (isRepeated(param) ? {...param, description: ''} : param)),
		returns: returns && returns.description === first.returns?.description ? {...returns, description: ''} : returns,
	};
}

/** One of several ways to call a symbol. */
function overloadRows(symbol: ApiSymbol, signature: Signature, description: string, context: CallContext): Row[] {
	const parameters = parameterRows(signature, context);
	const layOut = parameters.length > 0 ? outlinedSignature : signatureLines;
	const isDeprecatedAlone = signature.deprecated !== undefined && !symbol.modifiers.includes('deprecated');
	return spaced([
		layOut(calleeSpans(symbol, context), signature, symbol.file, context.width),
		isDeprecatedAlone ? deprecationNote([signature.deprecated ?? ''], context.author, context) : [],
		proseLines(description, context.author, context),
		typeParameterLines(signature.typeParameters, context),
		parameters,
		prefixed(returnLines(signature, narrowed(context, 2)), [spaces(2)], [span('→ ', 'muted')]),
	]);
}

function overloadSections(symbol: ApiSymbol, title: string, said: string, context: CallContext): Row[][] {
	const signatures = symbol.signatures ?? [];
	return signatures.map((signature, index) => {
		const description = signature.description ?? (index === 0 ? symbol.description : '');
		const numbered = signatures.length > 1 ? `${title} ${index + 1} of ${signatures.length}` : title;
		const news = withoutRepeats(signature, signatures[0]);
		return section(
			numbered,
			overloadRows(symbol, news, description === said ? '' : description, context),
			context.width,
		);
	});
}

/** The sections on how to call or construct a symbol. `describer` is the symbol whose description the page shows. */
export function callSections(symbol: ApiSymbol, describer: ApiSymbol, page: PageContext): Row[][] {
	const {width, project} = page;
	const author = {file: symbol.file, links: [...(symbol.links ?? []), ...(describer.links ?? [])]};
	const context = {...page, author, file: symbol.file, shownShapes: new Set<ApiSymbol>()};
	const sole = soleSignatureOf(symbol);
	const generics = typeParameterLines(sole?.typeParameters ?? symbol.typeParameters, context);
	const typeParameters = section('Type parameters', generics, width);
	if (sole) {
		const signature = withInheritedText(sole, describer !== symbol && isMember(symbol) ? describer : undefined);
		const parameters = section('Parameters', parameterRows(signature, context), width);
		return [typeParameters, parameters, section('Returns', returnLines(signature, context), width)];
	}
	const maker = project.api.childrenOf(symbol).find(child => child.kind === 'constructor');
	if (symbol.kind !== 'class' && !maker) {
		const title = symbol.kind === 'interface' ? 'Call' : 'Overload';
		return [typeParameters, ...overloadSections(symbol, title, symbol.description, context)];
	}
	if (maker && !isListed(maker, page)) return [typeParameters];
	const made = {...context, author: maker ?? symbol, file: (maker ?? symbol).file};
	const calls = symbol.kind === 'interface' ? overloadSections(symbol, 'Call', symbol.description, context) : [];
	return [typeParameters, ...calls, ...overloadSections(maker ?? symbol, 'Constructor', symbol.description, made)];
}
