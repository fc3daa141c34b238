import {globalScope} from './symbol.js';

type Store = Record<string, unknown>;

/** The value under a name that a user chose, made first if need be. `constructor` and `__proto__` are ordinary names. */
export function ensured<Value>(record: Record<string, Value>, name: string, empty: Value): Value {
	if (!Object.hasOwn(record, name)) {
		Object.defineProperty(record, name, {value: empty, enumerable: true, writable: true, configurable: true});
	}
	return record[name] as Value;
}

/** The state that handlers share while files are parsed. */
export class Context {
	scopes: Record<string, Store> = {[globalScope]: {}};
	nameSpaces: Record<string, Store> = {[globalScope]: {}};
	aliases: Store = {};
	/** What the last `@lends` of the file named. */
	activeScope = globalScope;

	/** Makes a scope the active one, and returns it. */
	activateScope(name: string): Store {
		this.activeScope = name;
		return this.addScope(name);
	}

	/** Adds a scope, unless there is one of this name, and returns it. */
	addScope(name: string): Store {
		return ensured(this.scopes, name, {});
	}

	/** The scope of this name, which is added if it is new. */
	getScope(name: string): Store {
		return this.addScope(name);
	}

	/** The scope that `activeScope` names. */
	getActiveScope(): Store {
		return this.getScope(this.activeScope);
	}

	/** The name of the active scope. */
	getActiveScopeName(): string {
		return this.activeScope;
	}

	/** Adds a namespace, unless there is one of this name, and returns it. */
	addNamespace(name: string): Store {
		return ensured(this.nameSpaces, name, {});
	}

	/** The namespace of this name, which is added if it is new. */
	getNamespace(name: string): Store {
		return this.addNamespace(name);
	}
}
