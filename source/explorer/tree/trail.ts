// Finds the rows that lead to a page, so that a jump can show where it has arrived.

import path from 'node:path';
import type {Question} from '../../checker/question.js';
import {rootsOf} from '../../document/pages/outline.js';
import {subjectOf, type View} from '../../document/view.js';
import {trailTo} from '../../model/outline/trail.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isSamePackage} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {dependenciesKey, nodeModulesKey, overviewKey, type TreeNode} from './node.js';

/** The nodes that lead to a project's own row. Empty if the tree does not hold it. */
export function trailToPackage(nodes: TreeNode[], project: Project): TreeNode[] {
	// Listing Node's modules reads files.
	const groups = [dependenciesKey, ...(/@types[\\/]node\b/.test(project.root) ? [nodeModulesKey] : [])];
	for (const node of nodes) {
		if (node.role === 'package' && node.view.kind === 'overview' && isSamePackage(node.project, project)) return [node];
		const inner = groups.includes(node.key) ? trailToPackage(node.children(), project) : [];
		if (inner.length > 0) return [node, ...inner];
	}
	return [];
}

/** Goes down one level for each step, as far as there is a node for it. */
function descend<Step>(nodes: TreeNode[], steps: Step[], isFor: (node: TreeNode, step: Step) => boolean): TreeNode[] {
	const trail: TreeNode[] = [];
	for (const step of steps) {
		const node = (trail.at(-1)?.children() ?? nodes).find(each => isFor(each, step));
		if (!node) break;
		trail.push(node);
	}
	return trail;
}

function symbolAt({api, root}: Project, {start}: Question): ApiSymbol | undefined {
	return api.symbols.find(
		({name, line, file}) => line === start.line && name === start.name && path.resolve(root, file) === start.file,
	);
}

function trailInPackage(packageNode: TreeNode, nodes: TreeNode[], view: View, showsPrivate: boolean): TreeNode[] {
	const {project, key} = packageNode;
	const prefix = key === overviewKey ? '' : `${key} `;
	const byKeys = (keys: string[]): TreeNode[] => descend(nodes, keys, (node, each) => node.key === prefix + each);
	const toSymbol = (symbol: ApiSymbol | undefined): TreeNode[] =>
		symbol ? byKeys(trailTo(project.api, rootsOf(project, showsPrivate), symbol).map(node => node.key)) : [];
	if (view.kind === 'folder') return byKeys(view.keys);
	const toDeclaration = toSymbol(project.api.get(subjectOf(view)));
	if (view.kind !== 'expression' && view.kind !== 'members') return toDeclaration;

	const {steps} = view.question;
	const toStart = toSymbol(symbolAt(project, view.question));
	const members = descend(
		toStart.at(-1)?.children() ?? [],
		steps,
		(node, step) => step.kind === 'member' && node.label === step.name,
	);
	return members.length === steps.length || toDeclaration.length === 0 ? [...toStart, ...members] : toDeclaration;
}

/** The nodes that lead to a page's own row, or to the nearest one. Empty where the tree has none for it. */
export function trailToPage(top: TreeNode[], project: Project, view: View, showsPrivate: boolean): TreeNode[] {
	const toPackage = trailToPackage(top, project);
	const packageNode = toPackage.at(-1);
	if (!packageNode || view.kind === 'overview') return toPackage;
	if (packageNode.key === overviewKey) return trailInPackage(packageNode, top, view, showsPrivate);
	return [...toPackage, ...trailInPackage(packageNode, packageNode.children(), view, showsPrivate)];
}
