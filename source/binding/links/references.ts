import {modulePrefix, parseNamepath} from '../../comments/namepath.js';
import {type DeclarationReference, parseDeclarationReference} from '../../model/declaration-reference.js';
import {type Entity, isEntity, type Referent} from '../entity.js';
import type {Tree} from '../tree/tree.js';
import type {Expected} from './candidates.js';
import type {NameResolver, Resolution, Site} from './name-resolver.js';

const expectedBySelector = new Map<string | undefined, Expected>([
	...['class', 'interface', 'type', 'enum'].map(keyword => [keyword, 'type'] as const),
	...['namespace', 'function', 'variable', 'var'].map(keyword => [keyword, 'value'] as const),
]);

/** A page of the project's own site, such as `guide/setup.md`, which docwalk cannot check. */
const sitePath = /^(?!module:)[^#]*\/|\.(?:md|html?)(?:#|$)/i;

/** `Button` in `widgets#Button` may be a member of `widgets` as JSDoc has it, or an export of that package. */
const packageOrOwner = /^(?<module>[a-z][a-z\d.]*)#(?<name>.*)/;

/** Resolves the target of a link, which is a JSDoc namepath or a TSDoc declaration reference. */
export class ReferenceResolver {
	readonly #names: NameResolver;
	readonly #tree: Tree;
	readonly #packageName: string | undefined;

	constructor(names: NameResolver, tree: Tree, packageName: string | undefined) {
		this.#names = names;
		this.#tree = tree;
		this.#packageName = packageName;
	}

	/** What the target leads to, or `undefined` if it is not a name at all. */
	resolve(target: string, site: Site): Resolution | undefined {
		const reference = this.#parse(target, site);
		const {module, name, selector} = reference;
		const expected = expectedBySelector.get(selector) ?? 'any';
		const isModule = module && (/^@|!/.test(target) || this.#isKnownModule(module, site));
		if (!isModule && sitePath.test(target)) return undefined;
		const resolution = isModule
			? this.#resolveInModule(module, name, site, expected)
			: this.#resolveName(module ? {name: target} : reference, site, expected);
		if (selector !== 'constructor' && selector !== 'new') return resolution;
		return {...resolution, referents: resolution.referents.map(constructorOf)};
	}

	#parse(target: string, site: Site): DeclarationReference {
		const {module = '', name} = packageOrOwner.exec(target)?.groups ?? {};
		const isPackage = name !== undefined && !site.scope.names.has(module) && this.#isPackage(module, site);
		return parseDeclarationReference(isPackage ? `${module}!${name}` : target);
	}

	#resolveName({module, name}: DeclarationReference, site: Site, expected: Expected): Resolution {
		if (module === '') return this.#names.resolveGlobal(name, expected);
		const resolution = this.#names.resolveLink(name, site, expected);
		// To TSDoc, `#Button` is an export of the current package.
		const isRetried = resolution.referents.length === 0 && /^#\p{Lu}/u.test(name);
		return isRetried ? this.#names.resolveLink(name.slice(1), site, expected) : resolution;
	}

	#isPackage(module: string, {scope}: Site): boolean {
		return this.#isOwnPackage(module) || scope.facts.imports.some(({from}) => from === module);
	}

	#isOwnPackage(module: string): boolean {
		return this.#packageName !== undefined && `${module}/`.startsWith(`${this.#packageName}/`);
	}

	#isKnownModule(module: string, site: Site): boolean {
		return this.#isPackage(module, site) || this.#modulesNamed(module, site).length > 0;
	}

	/** The modules that an import of this name would give, or else those that have it as their name or path. */
	#modulesNamed(module: string, {scope}: Site): Entity[] {
		const imported = this.#tree.modulesFor(scope, module);
		return imported.length > 0 ? imported : this.#tree.index.find([modulePrefix + module]).filter(isEntity);
	}

	#resolveInModule(module: string, name: string, site: Site, expected: Expected): Resolution {
		const path = name === '' ? [] : parseNamepath(name);
		const modules = this.#modulesNamed(module, site);
		const found = modules.flatMap(each => this.#tree.paths.walk(each, path));
		if (found.length > 0) return {referents: this.#names.narrow(found, expected).slice(0, 1)};
		if (this.#isOwnPackage(module)) return this.#names.resolveLink(name, site, expected);
		if (modules.length > 0) return {referents: [], cause: `"${module}" does not have it`};
		if (module.startsWith('.')) return {referents: [], cause: `"${module}" is not among the files read`};
		return {referents: [{module, name: path.filter(step => step !== 'prototype').join('.')}]};
	}
}

const constructorOf = (referent: Referent): Referent =>
	(isEntity(referent) ? referent.childrenNamed('constructor')[0] : undefined) ?? referent;
