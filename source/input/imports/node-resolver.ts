import path from 'node:path';
import type {FileSystem, ResolveRequest, Resolver} from 'enhanced-resolve';
import {type Config, stringIn} from './config-files.js';
import {createResolver} from './lazy-libraries.cjs';
import {firstFound, type Locate} from './module-files.js';
import {redirectsOf, versionedConditionsIn} from './types-versions.js';

/** What a resolver can see of the disk. Files are not here, because each request brings its own `locate`. */
export type FileSystemHost = {
	manifestIn(folder: string): Config | undefined;
	isFolder(folder: string): boolean;
	/** The folder of a package, where that is known without a search of `node_modules`. */
	packageFolder?(name: string, fromFolder: string): string | undefined;
};

/** How to read a `package.json`. With the `types` condition, `typesVersions` counts too. */
export type ManifestRules = {conditions: string[]; mainFields: string[]; ignoresExports?: boolean};

/** One specifier to resolve. */
export type NodeRequest = {
	specifier: string;
	fromFolder: string;
	/** Chooses the file for a path that may lack its extension, or have that of the compiled file. */
	locate: Locate;
	/** Takes this folder as the package that the specifier names. */
	packageFolder?: string;
};

type Callback = (error: unknown, result?: unknown) => void;

const missing = {code: 'ENOENT'};

/** The subpath that `typesVersions` is asked about, or nothing while a main field is still to be followed. */
function innerPathOf({request = '.', descriptionFileData}: ResolveRequest, {mainFields}: ManifestRules) {
	const innerPath = path.posix.normalize(request);
	if (innerPath !== '.') return innerPath;
	return mainFields.some(field => stringIn(descriptionFileData?.[field])) ? undefined : 'index';
}

/**
 * Node's resolution, by enhanced-resolve: `node_modules`, `exports`, `imports`, a package's own name and main fields.
 * Two plugins add what TypeScript does differently: its choice of extensions, and `typesVersions`.
 */
export class NodeResolver {
	readonly #host: FileSystemHost;
	readonly #resolvers = new Map<string, Resolver>();
	/** The library calls back synchronously, so there is one request at a time. */
	#request!: NodeRequest;

	constructor(host: FileSystemHost) {
		this.#host = host;
	}

	/** The file that a request leads to, with links left as they are. */
	resolve(request: NodeRequest, rules: ManifestRules): string | undefined {
		const key = JSON.stringify(rules);
		const resolver = this.#resolvers.get(key) ?? this.#createResolver(rules);
		this.#resolvers.set(key, resolver);
		this.#request = request;
		let found: string | undefined;
		// An error only says why nothing was found: a subpath is not exported, or a map is malformed.
		resolver.resolve({}, request.fromFolder, request.specifier, {}, (_error, _text, result) => {
			found = result?.path || undefined;
		});
		return found;
	}

	#createResolver(rules: ManifestRules): Resolver {
		const resolver = createResolver({
			fileSystem: this.#fileSystem(),
			conditionNames: rules.conditions,
			mainFields: rules.mainFields,
			exportsFields: rules.ignoresExports ? [] : ['exports'],
			extensions: [],
			symlinks: false,
			// This is the library's hook for packages that are not in `node_modules`. With `null` it searches there.
			pnpApi: {
				resolveToUnqualified: (name, issuer) =>
					this.#request.packageFolder ?? this.#host.packageFolder?.(name, path.resolve(issuer)) ?? null,
			},
		});
		this.#locateFiles(resolver);
		if (rules.conditions.includes('types')) this.#followTypesVersions(resolver, rules);
		return resolver;
	}

	#fileSystem(): FileSystem {
		const folderStats = {isFile: () => false, isDirectory: () => true};
		const stat = (file: string, done: Callback): void =>
			this.#host.isFolder(path.resolve(file)) ? done(null, folderStats) : done(missing);
		const readJson = (file: string, done: Callback): void => {
			const manifest = this.#host.manifestIn(path.dirname(file));
			done(manifest ? null : missing, manifest);
		};
		return {stat, readJson} as unknown as FileSystem;
	}

	#locateFiles(resolver: Resolver): void {
		resolver.getHook('before-raw-file').tapAsync('LocateFiles', (request, _context, done) => {
			const file = request.path && this.#request.locate(request.path);
			return file ? done(null, {...request, path: file}) : done();
		});
	}

	#followTypesVersions(resolver: Resolver, rules: ManifestRules): void {
		const seen = new WeakSet<Config>();
		resolver.hooks.resolveStep.tap('VersionedConditions', (_hook, {descriptionFileData: manifest}) => {
			if (!manifest || seen.has(manifest)) return;
			seen.add(manifest);
			for (const condition of versionedConditionsIn(manifest)) resolver.options.conditionNames.add(condition);
		});
		resolver.getHook('before-resolve-in-existing-directory').tapAsync('TypesVersions', (request, _context, done) => {
			const {descriptionFileData: manifest, descriptionFileRoot: folder} = request;
			const innerPath = innerPathOf(request, rules);
			if (!manifest || !folder || !innerPath || path.resolve(String(request.path)) !== path.resolve(folder))
				return done();
			const {locate} = this.#request;
			const targets = redirectsOf(manifest, folder, innerPath);
			const file = firstFound(targets, target => locate(target) ?? locate(path.join(target, 'index')));
			return file ? done(null, {...request, path: file}) : done();
		});
	}
}
