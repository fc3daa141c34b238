import {type Ast, type AstNode, type AstType, isDeclared, membersOf, partsOf} from './ast.js';
import {Names} from './names.js';
import {recurseType} from './recurse.js';
import {childrenNamed} from './shortcuts.js';

/** Works out which classes each class needs. Use it after `postProccessBinding`. */
export class DependencyTool {
	readonly #maker: {data: Ast};
	readonly #ignored: Set<string | undefined>;

	/** @param options `ignoreClasses` lists absolute names that count as no one's dependency. */
	constructor(maker: {data: Ast}, options: {ignoreClasses?: string[]} = {}) {
		this.#maker = maker;
		this.#ignored = new Set(options.ignoreClasses);
	}

	/** Sets each class's `dependencies.classes`, from its bases, its members' types and `@depends class Name`. */
	calculateClassDependencies(): void {
		const {data} = this.#maker;
		const names = new Names(data, undefined, {});
		for (const node of Object.values(data.classes)) {
			const stated = [node, ...membersOf(node)]
				.flatMap(each => childrenNamed(each, 'depends'))
				.filter(child => child.name === 'class');
			const used: AstType[] = stated.map(({text}) => names.type(text.split(/\s/, 1).join(''), node));
			const typed = membersOf(node).flatMap(member => [member, ...partsOf(member)]);
			for (const type of [node.extends, ...(node.implements ?? []), ...typed.map(each => each.type)]) {
				recurseType(type, part => used.push(part));
			}
			const needed = used.filter(isDeclared).filter(other => this.#counts(other, node));
			node.dependencies = {classes: Object.fromEntries(needed.map(other => [other.absoluteName, other]))};
		}
	}

	#counts({annotation, absoluteName}: AstNode, dependant: AstNode): boolean {
		return annotation !== 'function' && absoluteName !== dependant.absoluteName && !this.#ignored.has(absoluteName);
	}
}
