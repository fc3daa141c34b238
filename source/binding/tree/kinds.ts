import type {SymbolKind} from '../../model/symbol.js';
import {isCallable, isScope, isValue} from '../../model/traits.js';
import {wholeModule} from '../../syntax/file-syntax.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import type {Entity} from '../entity.js';
import {isAugmentation, type Scope, type ScopedDraft} from '../scope.js';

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

function documentedOrAll(drafts: ScopedDraft[]): ScopedDraft[] {
	const documented = drafts.filter(draft => draft.isDocumented);
	return documented.length > 0 ? documented : drafts;
}

function declaredKindOf({drafts, kind}: Entity): SymbolKind {
	if (drafts.length < 2) return drafts[0]?.kind ?? kind;
	const kinds = new Set(drafts.map(draft => draft.kind));
	// A `declare module` that adds to a namespace does not make it a module.
	if (drafts[0]?.kind !== 'module') kinds.delete('module');
	const declared = precedence.find(each => kinds.has(each));
	if (declared) return declared;
	const values = drafts.filter(draft => !isScope(draft) && (!draft.aliasOf || isCallable(draft)));
	if (documentedOrAll(values).some(isCallable)) return 'function';
	return kinds.has('namespace') ? 'namespace' : 'variable';
}

/** Whether the code uses it as a class: it has a prototype, a base, or a capital letter and fields. */
function actsAsClass(entity: Entity, kind: SymbolKind): boolean {
	if (entity.isInstance && !isCapitalised(entity.name)) return false;
	const isFunction = isCallable({kind});
	if (!isFunction && !isValue({kind}) && !(entity.isImplied && kind === 'namespace')) return false;
	if (isFunction && entity.assignedBases.length > 0) return true;
	const members = entity.children.filter(child => child.isInstance);
	const hasPrototype = members.some(({firstDraft}) => firstDraft.path !== undefined && firstDraft.kind !== 'event');
	if (hasPrototype) return isFunction || entity.isImplied || isCapitalised(entity.name);
	const inherits = entity.drafts.some(draft => draft.extends ?? draft.implements);
	return isFunction && isCapitalised(entity.name) && (members.length > 0 || inherits);
}

/** The kind that the entity's drafts and members show. */
export function inferKind(entity: Entity): SymbolKind {
	const kind = declaredKindOf(entity);
	return actsAsClass(entity, kind) ? 'class' : kind;
}

/** Whether `export =` makes this namespace its module's value. */
function isAssigned({outer, container}: Scope): boolean {
	return (
		outer?.exports.get(wholeModule)?.some(binding => 'path' in binding && binding.path.join('.') === container.name) ??
		false
	);
}

/** Whether it is in the namespace of an `export = serve` that has merged with a function. It is then a module's export. */
export function isInAssignedNamespace({parent, firstDraft}: Entity): boolean {
	if (!parent || isScope(parent) || parent.kind === 'class' || parent.kind === 'enum') return false;
	const {owner, path, scope} = firstDraft;
	return !path && owner === scope.index && scope.container.kind === 'namespace' && isAssigned(scope);
}

/** The entity's kind given its owner's: a function in a type or an object is a method, and a variable a property. */
export function kindInOwner(entity: Entity): SymbolKind {
	const {parent, kind} = entity;
	const isInScope =
		!parent || parent.kind === 'module' || (isScope(parent) && !entity.isInstance) || isInAssignedNamespace(entity);
	if (isCallable(entity) || (kind === 'constructor' && isInScope)) return isInScope ? 'function' : 'method';
	if (kind === 'variable' || kind === 'property') return isInScope ? 'variable' : 'property';
	return entity.isImplied && entity.isInstance && kind === 'namespace' ? 'property' : kind;
}

/** The draft that a reader should be sent to: the declaration itself, and the described one among several. */
export function mainDraftOf(entity: Entity): ScopedDraft {
	if (entity.drafts.length < 2 || entity.isFile) return entity.drafts[0] ?? entity.firstDraft;
	const scoreOf = (draft: ScopedDraft): number =>
		(isAugmentation(draft) || isAugmentation(draft.scope.container) ? 0 : 16) +
		(draft.aliasOf ? 0 : 8) +
		(draft.kind === entity.kind || (isCallable(draft) && entity.kind !== 'namespace') ? 4 : 0) +
		(draft.description || draft.isOverload ? 2 : 0) +
		(draft.isDocumented || draft.isOverload ? 1 : 0);
	return entity.drafts.reduce((best, draft) => (scoreOf(draft) > scoreOf(best) ? draft : best));
}
