import {groupBy} from '../grouping.js';
import {once} from '../once.js';
import {type ImportPath, packageOf} from '../packages/import-paths.js';
import {exportsOfPath} from '../packages/public-api.js';
import {exportNodes, keyOfPath} from './export-nodes.js';
import {byLabel, groupNode, type OutlineNode, type OutlineSource} from './outline-node.js';

/** Up to this many import paths are simply listed. */
const maxUngrouped = 12;
const minInGroup = 3;

/** The closed row of an import path. */
export function importPathNode(source: OutlineSource, path: ImportPath, label = path.specifier): OutlineNode {
	const need = path.isUnread && ({kind: 'import-path', specifier: path.specifier} as const);
	return {key: keyOfPath(path), label, role: 'import-path', need, children: once(() => exportNodes(source, path))};
}

/** Moves a group such as `hono/jsx/*` to the end of the row `hono/jsx`, where there is one. */
function nested(rows: OutlineNode[], groups: OutlineNode[]): OutlineNode[] {
	const byLabelOfGroup = new Map(groups.map(group => [group.label, group]));
	const parents = rows.map(row => {
		const group = byLabelOfGroup.get(`${row.label}/*`);
		byLabelOfGroup.delete(`${row.label}/*`);
		return group ? {...row, children: once(() => [...row.children(), group])} : row;
	});
	return [...parents, ...byLabelOfGroup.values()].sort(byLabel);
}

/** The rows of paths that agree up to `start`. Those that go on to share a folder, as `hono/utils/*` do, share a row. */
function nodesFrom(source: OutlineSource, paths: ImportPath[], start: number): OutlineNode[] {
	if (paths.length <= maxUngrouped) return paths.map(path => importPathNode(source, path)).sort(byLabel);
	const packageFolder = `${packageOf(source.api)?.name}/`.replace(/^@types\//, '');
	const byFolder = groupBy(paths, ({specifier}) => specifier.slice(0, specifier.indexOf('/', start) + 1));
	const [rows, groups]: [OutlineNode[], OutlineNode[]] = [[], []];
	for (const [folder, inside] of byFolder) {
		const children = (): OutlineNode[] => nodesFrom(source, inside, folder.length);
		if (!folder || inside.length < minInGroup) rows.push(...inside.map(path => importPathNode(source, path)));
		else if (packageFolder.startsWith(folder) || (byFolder.size === 1 && start > packageFolder.length))
			rows.push(...children());
		else groups.push(groupNode(`paths:${folder}`, `${folder}*`, children));
	}
	return nested(rows, groups);
}

/**
 * The rows of a package's import paths other than the main one. If many only offer a part of the main entry by itself,
 * as `date-fns/addDays` does, those come last and share a row.
 */
export function importPathNodes(source: OutlineSource, paths: readonly ImportPath[]): OutlineNode[] {
	const main = paths.find(path => path.isMain);
	const others = paths.filter(path => path !== main);
	if (!main || others.length <= maxUngrouped) return nodesFrom(source, others, 0);
	const exported = [...exportsOfPath(source.api, main), ...(main.unreadNamespaces ?? [])];
	const named = new Set(exported.map(({name}) => `${main.specifier}/${name}`));
	const isPart = ({specifier, isInMain}: ImportPath): boolean =>
		named.has(specifier) || (isInMain === true && !specifier.includes('/', main.specifier.length + 1));
	const parts = others.filter(isPart);
	if (parts.length <= maxUngrouped) return nodesFrom(source, others, 0);
	const group = groupNode('paths:parts', `${main.specifier}/* (the same, in parts)`, () => nodesFrom(source, parts, 0));
	return [
		...nodesFrom(
			source,
			others.filter(path => !isPart(path)),
			0,
		),
		group,
	];
}
