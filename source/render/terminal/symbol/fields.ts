import type {Api} from '../../../model/api.js';
import {inheritedMembersOf} from '../../../model/inheritance.js';
import {matchBraces} from '../../../model/inline-tags.js';
import type {ApiSymbol, Type} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {symbolLink} from '../links.js';
import {isListed, memberRows} from '../listing.js';
import type {PageContext, Row} from '../page.js';
import {type Line, span} from '../text/line.js';
import {clip} from '../text/width.js';

/** An options object is worth reading whole. A type that is mostly methods is better read on its own page. */
const mostOptions = 80;
const mostMethods = 6;

/** A type that is named inside a function type describes what the callback gets, not what the caller writes. */
const isCallback = (type: Type): boolean => /=>|\bfunction\s*\(/.test(type.text);

/** The names in a type, but for those inside an object type, which are the types of single fields. */
function outerLinksOf({text, links}: Type): Type['links'] {
	const braces = [...matchBraces(text)];
	return links.filter(({start}) => braces.every(([open, close]) => start < open || start > close));
}

/** The interfaces and typedefs that a type names, and those that its aliases lead to. */
function shapesIn(api: Api, type: Type): ApiSymbol[] {
	const namedIn = (each: Type | undefined): ApiSymbol[] =>
		each && !isCallback(each) ? outerLinksOf(each).flatMap(link => api.get(link.target) ?? []) : [];
	const reached = new Set(namedIn(type));
	for (const shape of reached) {
		const isAlias = shape.kind === 'typedef' && api.childrenOf(shape).length === 0;
		if (isAlias) for (const next of namedIn(shape.type)) reached.add(next);
	}
	return [...reached].filter(({kind}) => kind === 'interface' || kind === 'typedef');
}

function fieldsOf(shape: ApiSymbol, context: PageContext): ApiSymbol[] {
	const {api} = context.project;
	const inherited = inheritedMembersOf(api, shape).flatMap(group => group.members);
	return [...api.childrenOf(shape), ...inherited].filter(field => isMember(field) && isListed(field, context));
}

function shapeRows(shape: ApiSymbol, fields: ApiSymbol[], context: PageContext, margin: Line): Row[] {
	const isMostlyMethods = fields.filter(field => field.kind === 'method').length > fields.length / 2;
	const shown = fields.slice(0, isMostlyMethods ? mostMethods : mostOptions);
	const rows = shown.flatMap(field => memberRows(field, context, margin));
	if (shown.length === fields.length) return rows;
	const rest = [...margin, span(`and ${fields.length - shown.length} more in `, 'muted'), symbolLink(shape)];
	return [...rows, clip(rest, context.width)];
}

/**
 * The fields of the options objects, typedefs and interfaces that a parameter takes, to stand under it. Those in `shown`
 * are passed over and the others are added to it, so that overloads do not repeat them.
 */
export function fieldRows(type: Type, context: PageContext, margin: Line, shown: Set<ApiSymbol>): Row[] {
	const shapes = shapesIn(context.project.api, type)
		.map(shape => ({shape, fields: fieldsOf(shape, context)}))
		.filter(({fields}) => fields.length > 0);
	// A wide union is a choice between types, which its own links serve better.
	if (shapes.length > 3) return [];
	return shapes.flatMap(({shape, fields}) => {
		if (shown.has(shape)) return [];
		shown.add(shape);
		const isPlain = type.text === shape.name || (shapes.length === 1 && type.links[0]?.target === shape.id);
		const title = isPlain ? [] : [clip([...margin, span(`${shape.name}:`, 'muted')], context.width)];
		return [...title, ...shapeRows(shape, fields, context, margin)];
	});
}
