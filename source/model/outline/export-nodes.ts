import {exportsOfScope, isTypeOnly, type NamedExport} from '../exports.js';
import {groupBy} from '../grouping.js';
import {once} from '../once.js';
import {defaultExportName} from '../packages/import-lines.js';
import {type ImportPath, packageOf} from '../packages/import-paths.js';
import {exportsOfPath} from '../packages/public-api.js';
import type {ApiSymbol, SymbolKind} from '../symbol.js';
import {isScope, tagName, tagText} from '../traits.js';
import {byLabel, groupNode, type OutlineNode, type OutlineSource, symbolNode} from './outline-node.js';

/** Where some exports are listed: under which key, and inside which namespaces. */
type Listing = {key: string; path: ImportPath; outer: ApiSymbol[]};

const maxStrayValues = 24;

/** Functions, classes, values, namespaces and types. */
const sections: SymbolKind[][] = [
	['function', 'method'],
	['class'],
	['variable', 'property', 'attribute', 'enum'],
	['namespace', 'module'],
];

function sectionOf({symbol}: OutlineNode): number {
	const index = sections.findIndex(kinds => kinds.includes(symbol?.kind ?? 'namespace'));
	return index < 0 ? sections.length : index;
}

/** A name such as `_parse` or `$ZodType` is seldom the one that is looked for. */
const hasInternalPrefix = ({label}: OutlineNode): number => Number(/^[_$]/.test(label));

const inSections = (nodes: OutlineNode[]): OutlineNode[] =>
	nodes.toSorted((a, b) => sectionOf(a) - sectionOf(b) || hasInternalPrefix(a) - hasInternalPrefix(b) || byLabel(a, b));

/** The text of its first `@group` or `@category`. */
function categoryOf({symbol}: OutlineNode): string {
	const tag = symbol?.tags.find(each => ['category', 'group'].includes(tagName(each)));
	return tag ? tagText(tag).split('\n', 1).join().trim() : '';
}

/** If most of a long list has no category, a group such as `Array` would look complete when it is not. */
function hasUsefulCategories(values: OutlineNode[]): boolean {
	const without = values.filter(node => categoryOf(node) === '').length;
	return without <= maxStrayValues || without * 2 <= values.length;
}

/** A type, or a namespace that holds nothing else. */
function isTypeRow({api}: OutlineSource, {symbol}: OutlineNode): boolean {
	const holdsOnlyTypes = (each: ApiSymbol): boolean =>
		isTypeOnly(each) || (each.kind === 'namespace' && api.childrenOf(each).every(holdsOnlyTypes));
	return symbol !== undefined && holdsOnlyTypes(symbol) && (isTypeOnly(symbol) || api.childrenOf(symbol).length > 0);
}

/** Categories, then the values that have none, then the types. Only the top of a tree has groups that start open. */
function grouped(
	source: OutlineSource,
	nodes: OutlineNode[],
	key: string,
	{startsOpen = false, hasDefault = false} = {},
): OutlineNode[] {
	const isType = (node: OutlineNode): boolean => isTypeRow(source, node);
	const byCategory = groupBy(
		inSections(nodes),
		hasUsefulCategories(nodes.filter(node => !isType(node))) ? categoryOf : () => '',
	);
	const plain = byCategory.get('') ?? [];
	const [values, types] = [plain.filter(node => !isType(node)), plain.filter(isType)];
	const [valueGroups, typeGroups]: [OutlineNode[], OutlineNode[]] = [[], []];
	for (const [category, members] of byCategory) {
		if (category === '') continue;
		const group = groupNode(`${key}:category:${category}`, category, () => members);
		if (!members.every(isType)) valueGroups.push(startsOpen ? {...group, startsOpen} : group);
		else if (category.toLowerCase() === 'types') types.push(...members);
		else typeGroups.push(group);
	}
	const typeRows = [...typeGroups.sort(byLabel), ...types.sort(byLabel)];
	const hasValues = hasDefault || values.length + valueGroups.length > 0;
	const last = hasValues && typeRows.length > 0 ? [groupNode(`${key}:types`, 'Types', () => typeRows)] : typeRows;
	return [...valueGroups.sort(byLabel), ...values, ...last];
}

/** A namespace lists its exports, unless it is inside itself: `export * as` can form a cycle. */
function exportNode(source: OutlineSource, {name, symbol}: NamedExport, listing: Listing): OutlineNode {
	const node = symbolNode(source, symbol, `${listing.key}:${name}:`, name);
	if (!isScope(symbol)) return node;
	// The row that stood for it while it was unread had this key too.
	const key = `${listing.key}:${name}`;
	const inner = {...listing, key, outer: [...listing.outer, symbol]};
	const exports = (): NamedExport[] => (listing.outer.includes(symbol) ? [] : exportsOfScope(source.api, symbol));
	const mayLackExports =
		packageOf(source.api)?.isPartial && (symbol.isFile || source.api.childrenOf(symbol).length === 0);
	const need = mayLackExports ? ({kind: 'page', id: symbol.id} as const) : undefined;
	return {...node, key, need, children: once(() => grouped(source, rowsOf(source, exports(), inner), key))};
}

/** One row for each name. A value stands for the type that shares its name, and a named export for the default. */
function rowsOf(source: OutlineSource, exports: NamedExport[], listing: Listing): OutlineNode[] {
	const shown = exports.filter(({symbol}) => source.isShown(symbol));
	const named = new Set(shown.flatMap(({name, symbol}) => (name === 'default' ? [] : symbol)));
	const labelled = shown.flatMap(({name, symbol}) => {
		if (name !== 'default') return {name, symbol};
		return named.has(symbol) ? [] : {name: defaultExportName(symbol, listing.path), symbol};
	});
	return [...groupBy(labelled, ({name}) => name).values()].flatMap(namesakes => {
		const values = namesakes.filter(({symbol}) => !isTypeOnly(symbol));
		// `export = fastify` often lists itself among its own parts.
		const outermost = values.filter(({symbol}) => !values.some(other => other.symbol.id === symbol.parent));
		return (values.length > 0 ? outermost : namesakes).map(each => exportNode(source, each, listing));
	});
}

/** The key of an import path's row. The keys of its exports start with it. */
export const keyOfPath = ({specifier}: ImportPath): string => `exports:${specifier}`;

/** The rows of an import path's exports, with its default export first. */
export function exportNodes(source: OutlineSource, path: ImportPath, startsOpen = false): OutlineNode[] {
	const key = keyOfPath(path);
	const exports = exportsOfPath(source.api, path);
	const defaults = new Set(exports.flatMap(({name, symbol}) => (name === 'default' ? symbol : [])));
	// The contents of `export = React` are listed here, which leaves the namespace itself with nothing to add.
	const isOpenedOut = ({symbol}: NamedExport): boolean =>
		path.isAssigned === true && defaults.has(symbol) && isScope(symbol);
	const rows = rowsOf(
		source,
		exports.filter(each => !isOpenedOut(each)),
		{key, path, outer: []},
	);
	const isDefault = ({symbol}: OutlineNode): boolean =>
		symbol !== undefined && defaults.has(symbol) && !isTypeOnly(symbol);
	const first = rows
		.filter(isDefault)
		.sort((a, b) => Number(b.label === b.symbol?.name) - Number(a.label === a.symbol?.name))
		.slice(0, 1);
	const labels = new Set(rows.map(({label}) => label));
	const unread = (path.unreadNamespaces ?? [])
		.filter(({name}) => !labels.has(name))
		.map(
			({name, file}): OutlineNode => ({
				key: `${key}:${name}`,
				label: name,
				role: 'namespace',
				need: {kind: 'file', file},
				children: () => [],
			}),
		);
	// A package that is one class or one object has nothing else to show.
	const isAlone = startsOpen && unread.length === 0 && rows.every(row => first.includes(row) || isTypeRow(source, row));
	return [
		...first.map(row => (isAlone ? {...row, startsOpen} : row)),
		...grouped(source, [...rows.filter(row => !first.includes(row)), ...unread], key, {
			startsOpen,
			hasDefault: first.length > 0,
		}),
	];
}

/** The rows of what needs no import. */
export const globalNodes = (source: OutlineSource, globals: ApiSymbol[]): OutlineNode[] =>
	grouped(
		source,
		globals.map(symbol => symbolNode(source, symbol, 'globals:')),
		'globals',
	);
