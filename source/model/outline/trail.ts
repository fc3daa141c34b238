import type {Api} from '../api.js';
import {companionsOf, followPath} from '../exports.js';
import {preferredRouteTo} from '../packages/import-lines.js';
import {packageOf} from '../packages/import-paths.js';
import {exportsOfPath} from '../packages/public-api.js';
import type {ApiSymbol} from '../symbol.js';
import {keyOfPath} from './export-nodes.js';
import type {OutlineNode} from './outline-node.js';

/** The symbols on the way to a row, outermost first, and the key of the import path that they are under. */
type Way = {symbols: ApiSymbol[]; pathKey?: string};

/** In a package, the trail follows the symbol's import line. Otherwise it goes through the symbol's file. */
function wayTo(api: Api, symbol: ApiSymbol): Way {
	const owners = api.pathOf(symbol);
	const info = packageOf(api);
	if (info?.openedAs !== 'package') return {symbols: owners};
	const exported = owners.findLast(each => preferredRouteTo(api, each));
	const route = exported && preferredRouteTo(api, exported);
	if (!route) {
		const path = info.importPaths.find(({module}) => module === symbol.id);
		return {symbols: owners, pathKey: path && keyOfPath(path)};
	}
	const [first, ...rest] = route.names;
	const starts = exportsOfPath(api, route.path).flatMap(each => (each.name === first ? each.symbol : []));
	const namespaces = rest.flatMap((_, count) => followPath(api, starts, rest.slice(0, count)));
	const inner = owners.slice(owners.indexOf(exported));
	return {symbols: [...namespaces, ...companionsOf(api, exported), ...inner], pathKey: keyOfPath(route.path)};
}

/** The rows that lead down to a symbol's own row, or to that of its nearest owner that the tree shows. */
export function trailTo(api: Api, roots: OutlineNode[], symbol: ApiSymbol): OutlineNode[] {
	const {symbols, pathKey} = wayTo(api, symbol);
	const isPackage = packageOf(api)?.openedAs === 'package';
	const folderKey = `folder:${symbols[0]?.file}`;
	const nearness = (node: OutlineNode | undefined): number => {
		if (!node?.symbol) return node && node.key === pathKey ? 0 : -1;
		// A file with one symbol has no row of its own, so that symbol stands in for it.
		return symbol.isFile && node.symbol.parent === symbol.id ? 0 : symbols.indexOf(node.symbol) * 2 + 1;
	};
	const mayHold = (node: OutlineNode): boolean => {
		if (node.symbol) return node.symbol !== symbol && symbols.includes(node.symbol);
		if (node.role === 'folder') return folderKey.startsWith(node.key);
		if (node.role === 'import-path') return !isPackage || `${pathKey}/`.startsWith(`${node.key}/`);
		return node.role === 'group' || (node.role === 'unexported' && !pathKey);
	};

	let best: OutlineNode[] = [];
	const visit = (nodes: OutlineNode[], trail: OutlineNode[]): void => {
		for (const node of nodes) {
			if (best.at(-1)?.symbol === symbol) return;
			if (nearness(node) > nearness(best.at(-1))) best = [...trail, node];
			if (mayHold(node)) visit(node.children(), [...trail, node]);
		}
	};
	visit(roots, []);
	return best;
}
