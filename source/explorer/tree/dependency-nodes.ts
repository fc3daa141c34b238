// The rows that follow the project's own code: the other packages of its workspace, and its dependencies.
import type {View} from '../../document/view.js';
import {once} from '../../model/once.js';
import {type Dependency, type DependencyList, dependenciesOf} from '../../project/dependencies/list.js';
import {peekDependency} from '../../project/dependencies/open-packages.js';
import {dependenciesKey, nodeModulesKey, type TreeNode} from './node.js';
import {type Mount, outlineNodes} from './outline-nodes.js';

/** A package. Once it has been opened, its row has the first page and the tree that it would have alone. */
function packageNode(dependency: Dependency, owner: Mount): TreeNode {
	const {name, folder, version, kind} = dependency;
	const key = `${dependenciesKey}${name} ${folder}`;
	const detail = kind === 'node' ? undefined : folder ? version : 'not installed';
	const node = {key, label: name, detail, dependency, role: 'package', canOpen: () => folder !== undefined} as const;
	const project = peekDependency(dependency);
	if (!project) return {...node, view: {kind: 'dependency', dependency}, project: owner.project, children: () => []};
	return {
		...node,
		view: {kind: 'overview'},
		project,
		children: once(() => outlineNodes({...owner, project, prefix: `${key} `})),
	};
}

function nodeModulesNode({version, modules}: NonNullable<DependencyList['node']>, owner: Mount): TreeNode {
	// Listing the modules reads files, so it waits until the row is previewed or opened.
	const view = once((): View => ({kind: 'dependencies', title: 'Node', dependencies: modules()}));
	return {
		key: nodeModulesKey,
		label: 'Node',
		detail: version,
		project: owner.project,
		get view() {
			return view();
		},
		canOpen: () => true,
		children: once(() => modules().map(module => packageNode(module, owner))),
	};
}

/** The workspace's packages, and then the group "Dependencies". That starts open where there is nothing else. */
export function dependencyNodes(owner: Mount): TreeNode[] {
	const {project} = owner;
	const {workspace, packages, node, problem} = dependenciesOf(project);
	const group: TreeNode = {
		key: dependenciesKey,
		label: 'Dependencies',
		project,
		view: {kind: 'dependencies', title: 'Dependencies', dependencies: packages, problem},
		startsOpen: project.api.symbols.length === 0,
		canOpen: () => true,
		children: once(() => [
			...packages.map(each => packageNode(each, owner)),
			...(node ? [nodeModulesNode(node, owner)] : []),
		]),
	};
	return [...workspace.map(each => packageNode(each, owner)), ...(packages.length > 0 || node ? [group] : [])];
}
