import {rootsOf} from '../../document/pages/outline.js';
import type {View} from '../../document/view.js';
import {once} from '../../model/once.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import type {Project} from '../../project/project.js';
import {membersQuestionFor, withMembers} from './member-nodes.js';
import {noteUnder, type TreeNode} from './node.js';
import {keysOpenAtFirst} from './open-at-first.js';

/** Where an outline stands in the tree. `prefix` keeps its keys apart from those of other packages. */
export type Mount = {project: Project; prefix: string; showsPrivate: boolean};

function outlineNode(outline: OutlineNode, above: string[], mount: Mount): TreeNode {
	const {project, prefix} = mount;
	const {key, label, symbol, need} = outline;
	const keys = [...above, key];
	const view: View = symbol ? {kind: 'symbol', id: symbol.id} : {kind: 'folder', keys};
	const startsOpen = outline.startsOpen ?? keysOpenAtFirst(project).has(key);
	const node = {key: prefix + key, label, view, project, symbol, need, startsOpen};
	const path = symbol?.parent ? project.api.labelOf(symbol) : label;
	/** The node with the members that the checker finds, or the node alone if the model has its children or it can have none. */
	const asValue = once((): Partial<TreeNode> => {
		const question = symbol && !need && outline.children().length === 0 && membersQuestionFor(project, symbol);
		return question ? withMembers(node, question, path) : node;
	});
	return {
		...node,
		get question() {
			return asValue().question;
		},
		canOpen: () => need !== undefined || outline.children().length > 0 || asValue().question !== undefined,
		children: once(() => {
			const own = outline.children().map(child => outlineNode(child, keys, mount));
			return need ? [...own, noteUnder(node, 'reading…')] : (asValue().children?.() ?? own);
		}),
	};
}

/** The top rows of a project's own outline. */
export const outlineNodes = (mount: Mount): TreeNode[] =>
	rootsOf(mount.project, mount.showsPrivate).map(node => outlineNode(node, [], mount));
