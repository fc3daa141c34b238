import type {Api} from '../api.js';
import {once} from '../once.js';
import type {Need} from '../packages/import-paths.js';
import type {ApiSymbol, SymbolKind} from '../symbol.js';
import {isMember, isStatic} from '../traits.js';

/** A row of the project's tree. */
export type OutlineNode = {
	/** Unique in the outline, and the same after a reload. A symbol can have several rows. */
	key: string;
	label: string;
	/** Absent on a folder and on a group. */
	symbol?: ApiSymbol;
	/**
	 * What a row with no symbol stands for: a `folder`, a `group` of exports (a category, the types, many import paths),
	 * an `import-path`, a `namespace` that is still to be read, or all that is `unexported`.
	 */
	role?: 'folder' | 'group' | 'import-path' | 'namespace' | 'unexported';
	/** Set on the rows of a package's tree that are open at first. */
	startsOpen?: true;
	/** What must be read before `children` is complete. Absent once that has been read. */
	need?: Need;
	/** Made when first asked for. */
	children(): OutlineNode[];
};

/** A model, and which of its symbols get rows. */
export type OutlineSource = {api: Api; isShown(symbol: ApiSymbol): boolean};

const kindOrder: SymbolKind[] = [
	'module',
	'namespace',
	'constructor',
	'class',
	'interface',
	'enum',
	'property',
	'attribute',
	'function',
	'method',
	'variable',
	'typedef',
	'event',
];

const positionOf = ({symbol}: OutlineNode): number =>
	symbol ? kindOrder.indexOf(symbol.kind) * 2 + (isMember(symbol) && isStatic(symbol) ? 1 : 0) : -1;

/** Orders rows alphabetically, whatever their letter case. */
export function byLabel(a: OutlineNode, b: OutlineNode): number {
	const [left, right] = [a.label.toLowerCase(), b.label.toLowerCase()];
	return left < right ? -1 : Number(left > right);
}

/** Orders rows by kind, and then alphabetically. */
export const byKind = (a: OutlineNode, b: OutlineNode): number => positionOf(a) - positionOf(b) || byLabel(a, b);

/** The row of a symbol, with what it declares under it. `prefix` keeps its key apart from the symbol's other rows. */
export function symbolNode(source: OutlineSource, symbol: ApiSymbol, prefix = '', label = symbol.name): OutlineNode {
	const children = once(() => {
		const shown = source.api.childrenOf(symbol).filter(source.isShown);
		const nodes = shown.map(child => symbolNode(source, child, prefix));
		return symbol.kind === 'enum' ? nodes : nodes.sort(byKind);
	});
	return {key: prefix + symbol.id, label, symbol, children};
}

/** A closed row that only holds others. */
export const groupNode = (key: string, label: string, children: () => OutlineNode[]): OutlineNode => ({
	key,
	label,
	role: 'group',
	children: once(children),
});
