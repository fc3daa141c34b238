import fs from 'node:fs';
import path from 'node:path';
import {UsageError} from '../../model/usage-error.js';
import {isDeclarationName} from '../files/file-names.js';
import {ConfigFiles, stringIn} from '../imports/config-files.js';
import {ModuleResolver} from '../imports/module-resolver.js';
import {dependencyFields} from '../imports/project-layout.js';
import {typesPackageOf} from '../imports/specifiers.js';
import {projectRegistrySettings} from './npm-settings.js';
import type {RegistrySpec} from './registry-spec.js';
import {NpmError, type NpmOptions, runNpm} from './run-npm.js';

/** How to install a package. */
export type InstallOptions = NpmOptions & {
	/** The folder whose project gives registry settings. */
	cwd: string;
	/** Gets a few words at the start of each step. */
	onStep?: (message: string) => void;
};

type LockedPackage = {resolved?: string; optional?: boolean} & Record<string, unknown>;
type Lockfile = {packages: Record<string, LockedPackage>};

const isUnreachable = (code: string): boolean =>
	/^(?:ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|E(?:NET|HOST)(?:UNREACH|DOWN)|ENOTCACHED|E\w*TIMEOUT|ERR_SOCKET|FETCH_ERROR)/.test(
		code,
	);

const isAbsent = (error: unknown): boolean =>
	error instanceof NpmError && ['E404', 'ETARGET', 'ENOVERSIONS'].includes(error.code);

/** One line for a failure of npm. */
function explain({code, message}: NpmError, {name, version}: RegistrySpec): string {
	// The package that is missing may be one that this one depends on.
	const words = message.replace(/%2f/gi, '/').split(/\s/);
	const isAboutIt = words.some(word => word.endsWith(`/${name}`) || word.startsWith(`${name}@`));
	if (code === 'ENONPM') return `npm is needed to fetch it, and cannot be run: ${message}`;
	if (code === 'E404' && isAboutIt) return 'the registry has no such package';
	if (code === 'ETARGET' && isAboutIt) return `the registry has no version of ${name} that matches ${version}`;
	if (code === 'E401' || code === 'E403') return `the registry refused access (${code}); check npm login`;
	return isUnreachable(code) ? `cannot reach the registry (${code}); check the network` : `npm failed: ${message}`;
}

/** npm builds a dependency that comes from git even when scripts are off, so those are taken out of the plan. */
function dropGitDependencies({packages}: Lockfile): void {
	const places = Object.keys(packages).filter(place => /^git[+:]/.test(packages[place]?.resolved ?? ''));
	const names = places.map(place => place.replace(/^.*node_modules\//, ''));
	for (const place of places) delete packages[place];
	for (const list of Object.values(packages).flatMap(each => dependencyFields.map(field => each[field]))) {
		for (const name of names) delete (list as Record<string, string> | undefined)?.[name];
	}
}

/** Asks the registry for versions, and gives the number of packages that would be downloaded. */
async function plan(folder: string, dependencies: Record<string, string>, options: NpmOptions): Promise<number> {
	const lockFile = path.join(folder, 'package-lock.json');
	fs.writeFileSync(
		path.join(folder, 'package.json'),
		JSON.stringify({name: 'docwalk-fetched', private: true, dependencies}),
	);
	await runNpm(folder, ['install', '--package-lock-only', '--lockfile-version=3'], options);
	const lockfile: Lockfile = JSON.parse(fs.readFileSync(lockFile, 'utf8'));
	dropGitDependencies(lockfile);
	fs.writeFileSync(lockFile, JSON.stringify(lockfile));
	return Object.values(lockfile.packages).filter(each => !each.optional).length - 1;
}

async function download(folder: string, label: string, count: number, options: InstallOptions): Promise<void> {
	options.onStep?.(`Fetching ${label}${count > 1 ? ` and ${count - 1} more` : ''}`);
	await runNpm(folder, ['install', '--no-package-lock-only'], options);
}

/** A package with no main entry, such as one of many small modules, has types if it holds any declarations. */
function hasOwnTypes(packageFolder: string, configs: ConfigFiles): boolean {
	const resolver = new ModuleResolver(configs);
	if (resolver.resolveEntry(packageFolder, '.', 'types')) return true;
	if (resolver.resolveEntry(packageFolder, '.', 'code')) return false;
	return fs.readdirSync(packageFolder, {recursive: true, encoding: 'utf8'}).some(isDeclarationName);
}

/** Adds the `@types` package of the same major version, or else the latest, if there is one. */
async function addTypes(folder: string, {name, version}: RegistrySpec, options: InstallOptions): Promise<void> {
	const configs = new ConfigFiles();
	const packageFolder = path.join(folder, 'node_modules', name);
	if (name.startsWith('@types/') || hasOwnTypes(packageFolder, configs)) return;
	const types = typesPackageOf(name);
	const major = /^(?:0\.)?\d+/.exec(stringIn(configs.manifestIn(packageFolder)?.version) ?? '')?.[0];
	options.onStep?.(`Looking for ${types}`);
	for (const range of [...(major ? [major] : []), 'latest']) {
		try {
			await plan(folder, {[name]: version, [types]: range}, options);
		} catch (error) {
			if (!isAbsent(error)) throw error;
			if ((error as NpmError).code === 'E404') return;
			continue;
		}
		return download(folder, types, 1, options);
	}
}

/**
 * Installs a package, its dependencies and, if it has no types, its `@types` into an empty folder. No script of theirs
 * runs. Rejects with a `UsageError` of one line.
 */
export async function installInto(folder: string, spec: RegistrySpec, options: InstallOptions): Promise<void> {
	const {name, version} = spec;
	const label = version === 'latest' ? name : `${name}@${version}`;
	const settingsFile = path.join(folder, '.npmrc');
	fs.writeFileSync(settingsFile, projectRegistrySettings(options.cwd), {mode: 0o600});
	try {
		options.onStep?.(`Asking the registry for ${label}`);
		await download(folder, label, await plan(folder, {[name]: version}, options), options);
		await addTypes(folder, spec, options);
	} catch (error) {
		throw error instanceof NpmError ? new UsageError(`npm:${label}: ${explain(error, spec)}`) : error;
	} finally {
		// It may hold a token.
		fs.rmSync(settingsFile, {force: true});
	}
}
