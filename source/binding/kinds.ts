import type {SymbolKind} from '../model/symbol.js';
import {isMember, isScope} from '../model/traits.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import type {Entity} from './entity.js';
import type {Part} from './scope.js';

/** Where the drafts of one symbol disagree, the first of these that any of them has wins. */
const precedence: SymbolKind[] = [
	'module',
	'class',
	'enum',
	'interface',
	'typedef',
	'event',
	'constructor',
	'attribute',
];

/** Whether the kind is that of something to call. */
export const isCallable = (kind: SymbolKind): boolean => kind === 'function' || kind === 'method';

/** Whether the kind is that of a plain value. */
export const isValue = (kind: SymbolKind): boolean =>
	kind === 'variable' || kind === 'property' || kind === 'attribute';

/** The parts that have a say: those with a comment, if any has one. */
function leadingParts(parts: Part[]): Part[] {
	const documented = parts.length > 1 ? parts.filter(({draft}) => draft.isDocumented) : parts;
	return documented.length > 0 ? documented : parts;
}

function declaredKindOf({parts, kind}: Entity): SymbolKind {
	if (parts.length < 2) return parts[0]?.draft.kind ?? kind;
	const kinds = new Set(parts.map(({draft}) => draft.kind));
	// A `declare module` that adds to a namespace does not make it a module.
	if (parts[0]?.draft.kind !== 'module') kinds.delete('module');
	const declared = precedence.find(each => kinds.has(each));
	if (declared) return declared;
	const leading = leadingParts(
		parts.filter(({draft}) => !isScope(draft) && (!draft.aliasOf || isCallable(draft.kind))),
	);
	if (leading.some(({draft}) => isCallable(draft.kind))) return 'function';
	return kinds.has('namespace') ? 'namespace' : 'variable';
}

/** Code shows a class by giving it a prototype, a base, or a capital and fields. */
function actsAsClass(entity: Entity, kind: SymbolKind): boolean {
	const isFunction = isCallable(kind);
	if (entity.isInstance && !isCapitalised(entity.name)) return false;
	if (!isFunction && !isValue(kind) && !(entity.isImplied && kind === 'namespace')) return false;
	if (isFunction && entity.heritage.length > 0) return true;
	const members = entity.children.filter(child => child.isInstance);
	const hasPrototype = members.some(({founder: {draft}}) => draft.path !== undefined && draft.kind !== 'event');
	if (hasPrototype) return isFunction || entity.isImplied || isCapitalised(entity.name);
	const inherits = entity.parts.some(({draft}) => draft.extends ?? draft.implements);
	return isFunction && isCapitalised(entity.name) && (members.length > 0 || inherits);
}

/** Gives the entity the kind that its drafts and its members show. */
export function settleKind(entity: Entity): void {
	const kind = declaredKindOf(entity);
	entity.kind = actsAsClass(entity, kind) ? 'class' : kind;
}

/** A function is a method, and a variable a property, wherever it is part of a type or an object. */
export function fitKindToOwner(entity: Entity): void {
	const {parent, kind} = entity;
	const isInScope = !parent || parent.kind === 'module' || (isScope(parent) && !entity.isInstance);
	if (isCallable(kind) || (kind === 'constructor' && isInScope)) entity.kind = isInScope ? 'function' : 'method';
	else if (kind === 'variable' || kind === 'property') entity.kind = isInScope ? 'variable' : 'property';
	else if (entity.isImplied && entity.isInstance && kind === 'namespace') entity.kind = 'property';
}

/** Whether the member belongs to its owner itself. A plain object has no instances. */
export function isStaticMember(entity: Entity): boolean {
	const {parent, kind} = entity;
	if (!parent || !isMember(entity) || kind === 'constructor' || kind === 'event') return false;
	if (parent.isMixedIn) return false;
	return !entity.isInstance || parent.kind === 'variable';
}
