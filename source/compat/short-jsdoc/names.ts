import {builtInUrl} from '../../binding/links/built-ins.js';
import {groupBy} from '../../model/grouping.js';
import {type Ast, type AstNode, membersOf, own, ownersIn, type TypeNode} from './ast.js';
import type {AstView} from './ast-view.js';

const only = <Item>(items: Item[] = []): Item | undefined => (items.length === 1 ? items[0] : undefined);

/**
 * Finds what names stand for. The engine's links decide. A name that the engine never saw, because it comes from a
 * custom type, an edit to the tree or a tree read from JSON, is looked up in the tree.
 */
export class Names {
	readonly #ast: Ast;
	readonly #view: AstView | undefined;
	readonly #nativeTypes: Record<string, string>;
	readonly #byAbsoluteName: Map<string | undefined, AstNode[]>;
	readonly #typesByName: Map<string, AstNode[]>;

	constructor(ast: Ast, view: AstView | undefined, nativeTypes: Record<string, string>) {
		this.#ast = ast;
		this.#view = view;
		this.#nativeTypes = nativeTypes;
		const types = [...Object.values(ast.classes), ...Object.values(ast.modules).flatMap(membersOf)];
		this.#typesByName = groupBy(types, node => node.name);
		const nodes = ownersIn(ast).flatMap(owner => [owner, ...membersOf(owner)]);
		this.#byAbsoluteName = groupBy(nodes, node => node.absoluteName);
	}

	/** The type of this name, as `holder` sees it. */
	type(written: string, holder: AstNode): TypeNode {
		const alias = own(this.#ast.alias, written);
		const name = alias?.type === 'class' ? alias.target : written;
		const linked = this.#view?.targetOf(written, holder);
		return (linked?.annotation === 'module' ? undefined : linked) ?? this.#declared(name, holder) ?? this.native(name);
	}

	/** A type that the sources do not declare. */
	native(name: string): TypeNode {
		const nativeTypeUrl = own(this.#nativeTypes, name) ?? builtInUrl(name);
		return nativeTypeUrl ? {name, nativeTypeUrl} : {name, error: 'NAME_NOT_FOUND'};
	}

	/** What a text mark such as `@?method Shape.area` leads to. */
	marked(kind: string, name: string, holder: AstNode): TypeNode {
		const found = kind === 'module' ? own(this.#ast.modules, name) : this.#view?.targetOf(name, holder);
		return found ?? this.type(name, holder);
	}

	#declared(name: string, holder: AstNode): AstNode | undefined {
		const module = (own(this.#ast.classes, holder.ownerClass ?? '') ?? holder).module?.name ?? holder.ownerModule;
		const absolute = this.#byAbsoluteName.get(`${module ?? holder.name}.${name}`) ?? this.#byAbsoluteName.get(name);
		return absolute?.[0] ?? only(this.#typesByName.get(name));
	}
}
