import {tagRowFor} from '../../comments/tag-table.js';
import {type Ast, type AstNode, membersOf, ownersIn} from './ast.js';

/** A node's children of one standard spelling, whichever synonym was written. */
export const childrenNamed = (node: AstNode, name: string): AstNode[] =>
	(node.children ?? []).filter(child => (tagRowFor(child.annotation)?.canonical ?? child.annotation) === name);

/** `@return` and similar tags have no name, so the word that was taken for one goes back into the text. */
function withWholeText(node: AstNode): AstNode {
	return Object.assign(node, {text: [node.name, node.text].filter(Boolean).join(' ')});
}

function addSignature(node: AstNode): void {
	node.params = childrenNamed(node, 'param');
	node.throws = childrenNamed(node, 'throws').map(withWholeText);
	const [returns] = childrenNamed(node, 'returns');
	node.returns = returns ? withWholeText(returns) : {annotation: 'return', name: '', type: '', text: ''};
}

function completeMember(member: AstNode, owner: AstNode, modifiers: string[]): void {
	const ownerName = owner.absoluteName ?? owner.name;
	if (member.annotation === 'constructor') member.name = String(owner.constructors?.indexOf(member));
	if (['constructor', 'method', 'function'].includes(member.annotation)) addSignature(member);
	member[owner.annotation === 'module' ? 'ownerModule' : 'ownerClass'] = ownerName;
	member.absoluteName = `${ownerName}.${member.name}`;
	const annotations = new Set(member.children?.map(child => child.annotation));
	member.modifiers = [...annotations].filter(annotation => modifiers.includes(annotation));
}

/** Gives members their `params`, `returns`, `throws`, `modifiers` and full names, and modules their `exports`. */
export function addShortcuts(ast: Ast, modifiers: string[]): void {
	for (const owner of ownersIn(ast)) {
		for (const member of membersOf(owner)) {
			if (member.absoluteName === undefined) completeMember(member, owner, modifiers);
		}
		const [exported] = childrenNamed(owner, 'exports');
		if (exported && owner.annotation === 'module') owner.exports ??= withWholeText(exported);
	}
}
