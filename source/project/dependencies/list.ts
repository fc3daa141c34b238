import path from 'node:path';
import {isInside} from '../../input/files/file-names.js';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {nodeModulesIn} from '../../input/imports/node-modules.js';
import {plugAndPlayProblem} from '../../input/imports/plug-and-play.js';
import {isInstalledPath} from '../../input/imports/specifiers.js';
import {installedFolder} from '../../input/packages/installed.js';
import {type Dependency, detailsOf, directDependenciesOf, packageAround} from '../../input/workspace/dependencies.js';
import {workspaceAround} from '../../input/workspace/workspace.js';
import {once} from '../../model/once.js';
import {packageOf} from '../../model/packages/import-paths.js';
import {loadRecords} from '../load-record.js';
import type {Project} from '../project.js';

export type {Dependency};

/** What a project can import, besides its own code. */
export type DependencyList = {
	/** The other packages of its workspace. Those inside the project's folder are its own code, and are not here. */
	workspace: Dependency[];
	/** Its direct dependencies by name, those for development last. */
	packages: Dependency[];
	/** Node's modules, if `@types/node` is installed. Listing them reads its files, so it is done only when asked. */
	node?: {version?: string; modules(): Dependency[]};
	/** Why no package could be found, where none is installed. */
	problem?: string;
};

const none: DependencyList = {workspace: [], packages: []};

const sortKeyOf = ({isDev, name, version}: Dependency): string => `${Number(isDev ?? 0)} ${name} ${version}`;

const inListOrder = (a: Dependency, b: Dependency): number => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1);

/** Several packages of a workspace may list one dependency. Two versions of it stay apart. */
function withoutRepeats(dependencies: Dependency[]): Dependency[] {
	const installed = new Set(dependencies.flatMap(({name, folder}) => (folder ? name : [])));
	const byVersion = new Map<string, Dependency>();
	for (const each of dependencies.toSorted(inListOrder)) {
		const key = `${each.name} ${each.version}`;
		if (!byVersion.has(key) && (each.folder || !installed.has(each.name))) byVersion.set(key, each);
	}
	return [...byVersion.values()];
}

function nodeTypesFrom(folders: string[], configs: ConfigFiles): DependencyList['node'] {
	for (const from of folders) {
		const folder = installedFolder('@types/node', from);
		if (!folder) continue;
		const moduleNamed = (name: string): Dependency => ({name: `node:${name}`, kind: 'node', folder, from});
		const modules = once(() => [...nodeModulesIn(folder).keys()].sort().map(moduleNamed));
		return {version: detailsOf(folder, configs).version, modules};
	}
	return undefined;
}

function listFor(root: string): DependencyList {
	const configs = new ConfigFiles();
	const home = packageAround(root, configs);
	const members = workspaceAround(root, configs)?.packages ?? [];
	const inside = members.filter(({folder}) => isInside(root, folder));
	const others = members.filter(({folder}) => folder !== home && !isInside(root, folder));
	const workspace = others.map(
		(each): Dependency => ({...each, kind: 'workspace', from: root, ...detailsOf(each.folder, configs)}),
	);

	const owners = [...new Set([home ?? root, ...inside.map(({folder}) => folder)])];
	const isMember = (dependency: Dependency): boolean =>
		members.some(({name, folder}) => (dependency.folder ? dependency.folder === folder : dependency.name === name));
	const listed = withoutRepeats(
		owners.flatMap(folder => directDependenciesOf(folder, configs)).filter(each => !isMember(each)),
	);
	const list = {workspace, packages: listed, node: nodeTypesFrom(owners, configs)};
	if (listed.length === 0 || listed.some(({folder}) => folder)) return list;
	return {...list, problem: plugAndPlayProblem(root) ?? 'None is installed. Install them with npm, pnpm or Yarn.'};
}

const lists = new WeakMap<Project, DependencyList>();

/**
 * Lists a project's workspace and dependencies, reading only their `package.json` files. It is empty for a package that
 * was opened by name, and for a project that is not on the disk.
 */
export function dependenciesOf(project: Project): DependencyList {
	const {api, root} = project;
	if (!loadRecords.has(project) || packageOf(api)?.openedAs === 'package' || isInstalledPath(root + path.sep))
		return none;
	const list = lists.get(project) ?? listFor(root);
	lists.set(project, list);
	return list;
}
