import {isBuiltin} from 'node:module';
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {splitSpecifier} from '../imports/specifiers.js';
import type {FollowImport} from './graph/module-scanner.js';
import {InstalledPackage, type PackageTools} from './installed-package.js';
import {chooseForm, namesPackage, type PackageForm} from './package-form.js';

type OpenPackage = {installed: InstalledPackage; form: PackageForm};

/** `vue` and `@vue/reactivity` are of one family, and so are `express` and `express-serve-static-core`. */
const familyOf = (specifier: string): string => specifier.replace(/^@/, '').split(/[/-]/, 1).join();

/** The files that make up a package's API: its own, and those of other packages that it passes on. Paths are absolute. */
export class PackageModules {
	readonly #main: OpenPackage;
	readonly #tools: PackageTools;
	readonly #owners = new Map<string, OpenPackage>();
	/** By the folder that they are installed in. */
	readonly #opened = new Map<string, OpenPackage>();
	/** By the folder of the package that imports them, and their name. */
	readonly #dependencies = new Map<string, InstalledPackage | undefined>();

	constructor(main: OpenPackage, tools: PackageTools) {
		this.#main = main;
		this.#tools = tools;
		this.#opened.set(main.installed.folder, main);
	}

	/** The folders of all the packages that files were taken from. */
	get folders(): string[] {
		return [...this.#opened.values()].flatMap(({installed}) => installed.folders);
	}

	/** The entry files, and all that they need. */
	*collect(entryFiles: string[]): Steps<Set<string>> {
		for (const file of entryFiles) this.#owners.set(file, this.#main);
		for (const [file, owner] of this.#owners) {
			for (const specifier of this.#tools.scanner.scan(file).specifiers) {
				const own = owner.form.follow(specifier, file);
				const next = own || !this.#isPartOfApi(specifier, file) ? owner : yield* this.#open(specifier, file);
				const target = own ?? (next === owner ? undefined : next?.form.fileOf(splitSpecifier(specifier).subpath));
				if (next && target && !this.#owners.has(target)) this.#owners.set(target, next);
			}
			yield;
		}
		return new Set(this.#owners.keys());
	}

	/** The file that an import in one of the collected files leads to. */
	readonly resolve: FollowImport = (specifier, file) => {
		const own = this.#owners.get(file)?.form.follow(specifier, file);
		if (own || this.#opened.size === 1) return own;
		const opened = this.#opened.get(this.#dependency(specifier, file)?.folder ?? '');
		return opened?.form.fileOf(splitSpecifier(specifier).subpath);
	};

	/** The folders of an entry file and of the packages that it re-exports whole. Ids are relative to their common folder. */
	foldersBehind(entryFile: string): string[] {
		const files = new Set([entryFile]);
		for (const file of files) {
			const {imports, reexports} = this.#tools.scanner.scan(file);
			for (const [name, specifier, imported] of reexports) {
				const isOwnUse = imports.some(([, from, each]) => from === specifier && each === imported);
				const isFront = namesPackage(specifier) && (name === '*' || (this.#isRelated(specifier) && !isOwnUse));
				const next = isFront && this.resolve(specifier, file);
				if (next) files.add(next);
			}
		}
		return [...files].flatMap(file => this.#owners.get(file)?.installed.folderOf(file) ?? []);
	}

	#isRelated(specifier: string): boolean {
		return familyOf(specifier) === familyOf(this.#main.installed.name);
	}

	/** Another package counts if it is re-exported, or if it is of the same family and its types are extended. */
	#isPartOfApi(specifier: string, file: string): boolean {
		if (!namesPackage(specifier)) return false;
		const {imports, reexports, bases} = this.#tools.scanner.scan(file);
		if (reexports.some(([, from]) => from === specifier)) return true;
		const isBase = (local: string): boolean => bases.some(([, base]) => base.split('.', 1).join() === local);
		return this.#isRelated(specifier) && imports.some(([local, from]) => from === specifier && isBase(local));
	}

	#dependency(specifier: string, file: string): InstalledPackage | undefined {
		if (!namesPackage(specifier) || isBuiltin(specifier)) return undefined;
		const {name} = splitSpecifier(specifier);
		const from = this.#owners.get(file)?.installed.folderOf(file) ?? path.dirname(file);
		const key = `${from}\0${name}`;
		if (!this.#dependencies.has(key)) this.#dependencies.set(key, InstalledPackage.find(name, from, this.#tools));
		return this.#dependencies.get(key);
	}

	*#open(specifier: string, file: string): Steps<OpenPackage | undefined> {
		const installed = this.#dependency(specifier, file);
		if (!installed) return undefined;
		const opened = this.#opened.get(installed.folder) ?? {
			installed,
			form: yield* chooseForm(installed, splitSpecifier(specifier).subpath, this.#tools),
		};
		this.#opened.set(installed.folder, opened);
		return opened;
	}
}
