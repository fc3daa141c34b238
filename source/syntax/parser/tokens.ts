import {childrenOf, type Node} from './grammar.js';

/** Whether the node is, or holds, an error. */
export const isFaulty = (node: Node): boolean => node.hasError || node.isMissing;

const isStatementList = (node: Node): boolean =>
	['program', 'statement_block', 'class_body', 'interface_body'].includes(node.type);

/** The tokens of the statements that hold errors, and of their neighbours, into which recovery may have spilled. */
export const tokensNearErrors = (root: Node): Node[] => nodesNearErrors(root, node => node.type !== 'string');

/** Covers the same code with as few nodes as possible, which is much quicker than listing every token. */
export const codeNearErrors = (root: Node): Node[] => nodesNearErrors(root, isFaulty);

function nodesNearErrors(root: Node, shouldSplit: (node: Node) => boolean): Node[] {
	const found: Node[] = [];
	const pending = [root];
	for (let node = pending.pop(); node; node = pending.pop()) {
		const children = shouldSplit(node) ? childrenOf(node) : [];
		if (children.length === 0 && node.endIndex > node.startIndex) found.push(node);
		const faulty = isStatementList(node) ? children.map(isFaulty) : undefined;
		const near = children.filter((_, index) => !faulty || faulty[index - 1] || faulty[index] || faulty[index + 1]);
		for (const child of near.reverse()) pending.push(child);
	}
	return found;
}
