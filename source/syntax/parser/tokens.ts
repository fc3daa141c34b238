import {childrenOf, type Node} from './grammar.js';

/** Whether the node is, or holds, an error. */
export const isFaulty = (node: Node): boolean => node.hasError || node.isMissing;

const isStatementList = (node: Node): boolean =>
	['program', 'statement_block', 'class_body', 'interface_body'].includes(node.type);

/** The tokens of the statements that hold errors, and of their neighbours, into which recovery may have spilled. */
export function tokensNearErrors(root: Node): Node[] {
	const tokens: Node[] = [];
	const pending = [root];
	for (let node = pending.pop(); node; node = pending.pop()) {
		const children = node.type === 'string' ? [] : childrenOf(node);
		if (children.length === 0 && node.endIndex > node.startIndex) tokens.push(node);
		const faulty = isStatementList(node) ? children.map(isFaulty) : undefined;
		const near = children.filter((_, index) => !faulty || faulty[index - 1] || faulty[index] || faulty[index + 1]);
		for (const child of near.reverse()) pending.push(child);
	}
	return tokens;
}
