import {groupBy} from '../grouping.js';
import {once} from '../once.js';
import type {ImportPath} from '../packages/import-paths.js';
import {exportsOfPath} from '../packages/public-api.js';
import {exportNodes, keyOfPath} from './export-nodes.js';
import {byLabel, groupNode, type OutlineNode, type OutlineSource} from './outline-node.js';

/** Up to this many import paths are simply listed. */
const maxUngrouped = 16;
const minInGroup = 3;

/** The closed row of an import path. */
export function importPathNode(source: OutlineSource, path: ImportPath, label = path.specifier): OutlineNode {
	const need = path.isUnread && ({kind: 'import-path', specifier: path.specifier} as const);
	return {key: keyOfPath(path), label, role: 'import-path', need, children: once(() => exportNodes(source, path))};
}

/** The rows of some paths that agree up to `start`. Those that go on to share a folder, as `hono/utils/*` do, share a row. */
function nodesFrom(source: OutlineSource, paths: ImportPath[], start: number): OutlineNode[] {
	if (paths.length <= maxUngrouped) return paths.map(path => importPathNode(source, path)).sort(byLabel);
	const byFolder = groupBy(paths, ({specifier}) => specifier.slice(0, specifier.indexOf('/', start) + 1));
	const nodes = [...byFolder].flatMap(([folder, inside]) => {
		if (!folder || inside.length < minInGroup) return inside.map(path => importPathNode(source, path));
		const children = (): OutlineNode[] => nodesFrom(source, inside, folder.length);
		// A row that would hold nearly all the paths, as the package's own name does, only hides them.
		return paths.length - inside.length < minInGroup
			? children()
			: groupNode(`paths:${folder}`, `${folder}*`, children);
	});
	return nodes.sort(byLabel);
}

/**
 * The rows of a package's import paths other than the main one. Those that only offer one of the main entry's exports
 * by itself, as `date-fns/addDays` does, come last and share a row.
 */
export function importPathNodes(source: OutlineSource, paths: readonly ImportPath[]): OutlineNode[] {
	const main = paths.find(path => path.isMain);
	const others = paths.filter(path => path !== main);
	if (!main || others.length <= maxUngrouped) return nodesFrom(source, others, 0);
	const exported = [...exportsOfPath(source.api, main), ...(main.unreadNamespaces ?? [])];
	const repeating = new Set(exported.map(({name}) => `${main.specifier}/${name}`));
	const repeats = others.filter(({specifier}) => repeating.has(specifier));
	if (repeats.length <= maxUngrouped) return nodesFrom(source, others, 0);
	const rest = others.filter(({specifier}) => !repeating.has(specifier));
	const label = `${main.specifier}/<export>`;
	return [...nodesFrom(source, rest, 0), groupNode('paths:repeats', label, () => nodesFrom(source, repeats, 0))];
}
