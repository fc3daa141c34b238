import {type Ast, type AstNode, isDeclared, type Members, memberGroups, own} from './ast.js';

/** Nearest first and each once, so that a cycle ends. */
function ancestorsOf(node: AstNode): AstNode[] {
	const chain = new Set([node]);
	for (const each of chain) if (isDeclared(each.extends)) chain.add(each.extends);
	return [...chain].slice(1);
}

/** Gives each class `inherited`: the members of its ancestors that it does not declare itself. */
export function addInherited(ast: Ast): void {
	for (const node of Object.values(ast.classes)) {
		const farthestFirst = ancestorsOf(node).reverse();
		const groups = memberGroups.map(group => {
			const members = farthestFirst.flatMap(ancestor => Object.entries(ancestor[group] ?? {}));
			return [group, Object.fromEntries(members.filter(([name]) => !own(node[group], name)))];
		});
		node.inherited = Object.fromEntries(groups) as Members;
	}
}
