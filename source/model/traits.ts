import type {ApiSymbol, SymbolKind, Tag} from './symbol.js';

const memberKinds = new Set<SymbolKind>(['constructor', 'method', 'property', 'attribute', 'event']);
const typeKinds = new Set<SymbolKind>(['class', 'interface', 'enum', 'typedef']);

/** Whether it is a part of a type, such as a method, rather than something that stands alone. */
export const isMember = ({kind}: {kind: SymbolKind}): boolean => memberKinds.has(kind);

/** Whether its name can stand in a type expression. */
export const isType = ({kind}: {kind: SymbolKind}): boolean => typeKinds.has(kind);

/** Whether it only groups other symbols. */
export const isScope = ({kind}: {kind: SymbolKind}): boolean => kind === 'module' || kind === 'namespace';

/** Whether it is a function or a method. */
export const isCallable = ({kind}: {kind: SymbolKind}): boolean => kind === 'function' || kind === 'method';

/** Whether it is a plain value: a variable, a property or an attribute. */
export const isValue = ({kind}: {kind: SymbolKind}): boolean =>
	kind === 'variable' || kind === 'property' || kind === 'attribute';

/** Whether it belongs to the class itself rather than to instances. */
export const isStatic = ({modifiers}: {modifiers: string[]}): boolean => modifiers.includes('static');

/** Whether it is hidden from the public API. */
export const isPrivate = ({modifiers}: {modifiers: string[]}): boolean =>
	modifiers.includes('private') || modifiers.includes('internal');

/** A tag's standard spelling: `returns` for `@return`. */
export const tagName = (tag: Pick<Tag, 'tag' | 'canonical'>): string => tag.canonical ?? tag.tag;

/** The symbol's tags of one standard spelling, whichever synonym was written. */
export const tagsOf = (symbol: ApiSymbol, name: string): Tag[] => symbol.tags.filter(tag => tagName(tag) === name);

/** All that follows a tag's type, as one text. */
export const tagText = (tag: Tag): string => [tag.name, tag.text].filter(Boolean).join(' ');
