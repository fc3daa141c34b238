import type {SymbolKind} from '../../model/symbol.js';
import type {ScopedDraft} from '../scope.js';

const valueKinds = new Set<SymbolKind>(['function', 'variable', 'method', 'property', 'attribute']);
/** The kinds that several files may add to. */
const openKinds = new Set<SymbolKind>(['interface', 'namespace', 'module', 'enum']);
/** The kinds that merge only with their own kind. */
const exclusiveKinds = new Set<SymbolKind>(['event', 'module', 'attribute']);

/** `interface Cat` and `const Cat` are a type and a value that happen to share a name. */
const isTypeBesideValue = (type: ScopedDraft, other: ScopedDraft): boolean =>
	(type.kind === 'interface' && valueKinds.has(other.kind)) ||
	(type.kind === 'typedef' && other.kind !== 'typedef' && other.kind !== 'namespace' && other.kind !== 'interface');

/** Whether the declaration is its file's own, even where a `@module` gathers several files. */
const isFileLocal = (draft: ScopedDraft): boolean =>
	draft.localNames !== undefined &&
	!draft.reach &&
	!draft.path &&
	!draft.isOverload &&
	draft.value !== '{}' &&
	!openKinds.has(draft.kind);

/** Whether two drafts with one name and one owner declare the same symbol. */
export function canMerge(a: ScopedDraft, b: ScopedDraft): boolean {
	if (a.kind !== b.kind && (exclusiveKinds.has(a.kind) || exclusiveKinds.has(b.kind))) return false;
	if (isTypeBesideValue(a, b) || isTypeBesideValue(b, a)) return false;
	return a.scope.facts === b.scope.facts || !isFileLocal(a) || !isFileLocal(b);
}
