import path from 'node:path';
import {isRecord} from '../../model/value-checks.js';
import {foldersUpFrom} from '../files/file-names.js';
import {type ConfigFiles, stringIn} from '../imports/config-files.js';
import {dependencyFields} from '../imports/project-layout.js';
import {typesPackageOf} from '../imports/specifiers.js';
import {installedFolder} from '../packages/installed.js';

/** A package, or one of Node's modules, that a project can import. */
export type Dependency = {
	/** What to import: `zod`, `@acme/core` or `node:fs`. */
	name: string;
	kind: 'workspace' | 'dependency' | 'node';
	/** Its real folder. Absent if it is listed but not installed. */
	folder?: string;
	/** The folder that its name is resolved from. */
	from: string;
	version?: string;
	description?: string;
	/** Set if only `devDependencies` lists it. */
	isDev?: true;
};

/** The nearest folder at or above this one that holds a `package.json`. */
export const packageAround = (folder: string, configs: ConfigFiles): string | undefined =>
	[...foldersUpFrom(path.resolve(folder))].find(each => configs.manifestIn(each));

/** The names that a folder's `package.json` depends on, each with whether it is needed only for development. */
export function dependencyNamesIn(folder: string, configs: ConfigFiles): Map<string, boolean> {
	const manifest = configs.manifestIn(folder) ?? {};
	const names = new Map<string, boolean>();
	for (const field of dependencyFields) {
		const list = manifest[field];
		for (const name of isRecord(list) ? Object.keys(list) : []) {
			if (!names.has(name)) names.set(name, field === 'devDependencies');
		}
	}
	return names;
}

/** The version and the description of the package in a folder. */
export function detailsOf(
	folder: string | undefined,
	configs: ConfigFiles,
): Pick<Dependency, 'version' | 'description'> {
	const {version, description} = (folder && configs.manifestIn(folder)) || {};
	return {version: stringIn(version), description: stringIn(description)?.replace(/\s+/g, ' ').trim() || undefined};
}

/** The direct dependencies of the package in a folder. An `@types` package is part of the one that it describes. */
export function directDependenciesOf(from: string, configs: ConfigFiles): Dependency[] {
	const names = dependencyNamesIn(from, configs);
	const companions = new Set(['@types/node', ...[...names.keys()].map(typesPackageOf)]);
	return [...names]
		.filter(([name]) => !companions.has(name))
		.map(([name, isDev]) => {
			const folder = installedFolder(name, from);
			return {name, kind: 'dependency', folder, from, ...detailsOf(folder, configs), ...(isDev && {isDev})};
		});
}

/** Whether the package in a folder has a dependency that can be explored. */
export const hasInstalledDependency = (folder: string, configs: ConfigFiles): boolean =>
	[...dependencyNamesIn(folder, configs).keys()].some(name => installedFolder(name, folder));
