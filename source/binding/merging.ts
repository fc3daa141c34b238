import type {Draft} from '../declarations/facts.js';
import type {SymbolKind} from '../model/symbol.js';
import type {Part} from './scope.js';

const valueKinds = new Set<SymbolKind>(['function', 'variable', 'method', 'property', 'attribute']);
const openKinds = new Set<SymbolKind>(['interface', 'namespace', 'module', 'enum']);

/** `interface Cat` and `const Cat` are a type and a value that happen to share a name. */
const isTypeBesideValue = (type: Draft, other: Draft): boolean =>
	(type.kind === 'interface' && valueKinds.has(other.kind)) ||
	(type.kind === 'typedef' && other.kind !== 'typedef' && other.kind !== 'namespace' && other.kind !== 'interface');

/** A declaration that is its file's own, even where a `@module` gathers several files. */
const isClosed = (draft: Draft): boolean =>
	draft.localNames !== undefined &&
	!draft.reach &&
	!draft.path &&
	!draft.isOverload &&
	draft.value !== '{}' &&
	!openKinds.has(draft.kind);

const onlyOneIs = (kind: SymbolKind, a: Draft, b: Draft): boolean => (a.kind === kind) !== (b.kind === kind);

/** Whether two drafts with one name and one owner mean the same symbol. */
export function areOne({draft: a, scope: inA}: Part, {draft: b, scope: inB}: Part): boolean {
	if (onlyOneIs('event', a, b) || onlyOneIs('module', a, b) || onlyOneIs('attribute', a, b)) return false;
	if (isTypeBesideValue(a, b) || isTypeBesideValue(b, a)) return false;
	return inA.facts === inB.facts || !isClosed(a) || !isClosed(b);
}
