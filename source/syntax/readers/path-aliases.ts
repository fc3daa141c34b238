import type {NamePath} from '../file-syntax.js';

/** Names that stand for longer paths, as `proto` does after `var proto = Shape.prototype`. A scope sees the outer ones. */
export class PathAliases {
	readonly #outer: PathAliases | undefined;
	readonly #own = new Map<string, NamePath>();

	constructor(outer?: PathAliases) {
		this.#outer = outer;
	}

	get(name: string): NamePath | undefined {
		return this.#own.get(name) ?? this.#outer?.get(name);
	}

	set(name: string, path: NamePath): void {
		this.#own.set(name, path);
	}
}
