import path from 'node:path';
import {once} from '../../model/once.js';
import {isTypeScriptName} from '../files/file-names.js';
import {type ConfigFiles, stringIn} from './config-files.js';
import {type ImportSearch, ImportSteps} from './import-steps.js';
import {manifestRulesFor} from './manifest-rules.js';
import {
	anyFilesFor,
	filesOrIndexesFor,
	firstFound,
	isRelative,
	type Locate,
	typesFilesFor,
	withSuffixes,
} from './module-files.js';
import type {ManifestRules} from './node-resolver.js';
import {ProjectLayout} from './project-layout.js';
import {compiledFrom, conventionalEntries, likelySourcesOf} from './source-of-output.js';
import {splitSpecifier, typesPackageOf} from './specifiers.js';
import type {ImportOptions} from './tsconfig.js';

const foldCase = (file: string): string => file.normalize().toLowerCase();

/** TypeScript's rules are tried first, then those of bundlers, and last the files that `exports` hides. */
function lenient(rules: ManifestRules[]): ManifestRules[] {
	const mainFields = ['source', 'module', 'main'];
	const forCode = [
		['source', 'import', 'node'],
		['require', 'node'],
		['import', 'module', 'browser'],
	];
	const forHidden = {conditions: ['types'], mainFields: [...mainFields, 'types', 'typings'], ignoresExports: true};
	return [...rules, ...forCode.map(conditions => ({conditions, mainFields})), forHidden];
}

/**
 * Resolves imports among the files that a project reads. It answers as TypeScript does, and where that answer is not
 * one of the files it takes the form of the module that is: `a.js` for `a.d.ts`, or `src/a.ts` for `dist/a.js`.
 * Every path is absolute.
 */
export class ProjectResolver {
	readonly #files: Set<string>;
	readonly #layout: ProjectLayout;
	readonly #steps: ImportSteps;
	readonly #byFoldedName = once(() => new Map([...this.#files].map(file => [foldCase(file), file])));

	constructor(files: readonly string[], configs: ConfigFiles) {
		this.#files = new Set(files.toSorted());
		this.#layout = new ProjectLayout(new Set([...this.#files].map(file => path.dirname(file))), configs);
		this.#steps = new ImportSteps(this.#layout, configs, this.#layout.tsconfigs);
	}

	/** The file that an import leads to, or nothing if it leaves the project. */
	resolve(specifier: string, fromFile: string): string | undefined {
		const steps = this.#steps;
		const options = steps.tsconfigs.governing(fromFile) ?? {};
		const rules = once(() => lenient(steps.rulesFor(fromFile, 'types', options)));
		const locators = this.#locators(options, isTypeScriptName(fromFile));
		const targets = steps.pathsOf(specifier, fromFile, options);
		const atTargets = (search: ImportSearch) => firstFound(targets, target => steps.atPath(target, search));
		const local = firstFound(locators, locate => atTargets({locate, rules: rules()}));
		if (local || isRelative(specifier)) return local;

		const packageFolder = this.#packageNamedBy(specifier, fromFile);
		if (!packageFolder) return undefined;
		if (!specifier.startsWith('#'))
			return this.#entry(packageFolder, splitSpecifier(specifier).subpath, locators, rules());
		const all = [...locators, this.#sourceLocator(packageFolder)];
		return firstFound(all, locate => steps.inPackages(specifier, fromFile, {locate, rules: rules()}));
	}

	/** The file behind a subpath, such as `.` or `./cors`, of the package in a folder. */
	resolveEntry(packageFolder: string, subpath: string): string | undefined {
		return this.#entry(packageFolder, subpath, this.#locators({}), lenient(manifestRulesFor('types', 'import', {})));
	}

	/** Whether a specifier is meant for the project's own code, rather than for an installed package. */
	isLocal(specifier: string, fromFile: string): boolean {
		if (isRelative(specifier) || /^(?:#|[@~]\/)/.test(specifier)) return true;
		const options = this.#steps.tsconfigs.governing(fromFile) ?? {};
		// The pattern `*` matches the names of packages too.
		const isAlias = (each: string): boolean => this.#steps.aliasesOf(each, options).length > 0;
		return (isAlias(specifier) && !isAlias('\0')) || this.#packageNamedBy(specifier, fromFile) !== undefined;
	}

	#packageNamedBy(specifier: string, fromFile: string): string | undefined {
		if (specifier.startsWith('#')) return this.#steps.packageOf(fromFile);
		const {name} = splitSpecifier(specifier);
		return firstFound([name, typesPackageOf(name)], each => this.#layout.packageFolder(each, path.dirname(fromFile)));
	}

	#entry(folder: string, subpath: string, locators: Locate[], rules: ManifestRules[]): string | undefined {
		const all = [...locators, this.#sourceLocator(folder)];
		const name = stringIn(this.#layout.manifestIn(folder)?.name) ?? '';
		return (
			firstFound(all, locate => this.#steps.inPackage(folder, subpath, {locate, rules})) ??
			firstFound(conventionalEntries(folder, name, subpath), target => this.#fileOrIndex(target))
		);
	}

	/** The ways to choose a file for a path, strictest first. Letter case counts only where it tells two files apart. */
	#locators({moduleSuffixes}: ImportOptions, prefersTypes = false): Locate[] {
		const candidatesFor = (target: string): string[] =>
			withSuffixes([...(prefersTypes ? typesFilesFor(target) : []), ...anyFilesFor(target)], moduleSuffixes);
		// Most imports in JavaScript name their file in full, and that is then the first candidate.
		const isFirstCandidate = !prefersTypes && !moduleSuffixes?.length;
		const exact: Locate = target =>
			isFirstCandidate && this.#files.has(target) ? target : candidatesFor(target).find(file => this.#files.has(file));
		return [
			exact,
			target => firstFound(compiledFrom(target, this.#layout.tsconfigs.all), exact),
			target => this.#inAnyCase(candidatesFor(target)) ?? this.#inAnyCase(candidatesFor(path.join(target, 'index'))),
		];
	}

	#sourceLocator(packageFolder: string): Locate {
		return target => firstFound(likelySourcesOf(target, packageFolder), source => this.#fileOrIndex(source));
	}

	#fileOrIndex(target: string): string | undefined {
		const candidates = filesOrIndexesFor(target);
		return candidates.find(file => this.#files.has(file)) ?? this.#inAnyCase(candidates);
	}

	#inAnyCase(candidates: string[]): string | undefined {
		return firstFound(candidates, file => this.#byFoldedName().get(foldCase(file)));
	}
}
