import type {Need} from '../../model/packages/import-paths.js';
import {UsageError} from '../../model/usage-error.js';
import {runLoad} from '../load.js';
import {loadRecords} from '../load-record.js';
import type {LoadOptions, Project} from '../project.js';
import {readMore} from '../read-more.js';
import type {Dependency} from './list.js';
import {locateDependency, type PackageAddress} from './locate.js';

/** How to open a package. */
export type OpenOptions = Pick<LoadOptions, 'onProgress' | 'signal'> & {
	/** What must be read of it. Default: its overview. */
	need?: Need;
};

/** The packages that have been opened, by key, each as its largest snapshot. Their files are assumed not to change. */
const openPackages = new Map<string, Project>();

/** The latest snapshot of the user's own project, which is the one that has not been opened from another. */
let ownProject: Project | undefined;

/** Whether two projects are snapshots of one package. */
export const isSamePackage = (a: Project, b: Project): boolean => a.root === b.root && a.name === b.name;

/** The key of the open package that a project is a snapshot of. */
const keyOf = (project: Project): string | undefined =>
	[...openPackages].find(([, each]) => isSamePackage(each, project))?.[0];

/** Notes a snapshot that is being looked at, so that other packages see its classes. */
export function noteSnapshot(project: Project): void {
	const key = keyOf(project);
	if (key === undefined) ownProject = project;
	else if (project.files.length >= (openPackages.get(key)?.files.length ?? 0)) openPackages.set(key, project);
}

/** Keeps a package that was reached from another project, and gives it back. */
export function keepOpen(from: Project, key: string, project: Project): Project {
	noteSnapshot(from);
	openPackages.set(key, project);
	return project;
}

/** The user's own project, once it has been noted, and then the open packages by key. */
export const loadedProjects = () => ({own: ownProject, packages: openPackages as ReadonlyMap<string, Project>});

/** Loads a package with the cache and the plugins of the project that it is reached from. Nothing keeps the result. */
export function loadPackage(from: Project, {input, cwd}: PackageAddress, asked: OpenOptions): Promise<Project> {
	const {cache, plugins} = loadRecords.get(from)?.options ?? {};
	const {need = {kind: 'overview'}, onProgress, signal} = asked;
	return runLoad({input: [input], options: {cwd, cache, plugins, onProgress, signal}, isLazy: true, need});
}

/** Opens a package, or reads more of one that is open. It gives the same project again unless more had to be read. */
export async function openPackage(from: Project, address: PackageAddress, asked: OpenOptions = {}): Promise<Project> {
	noteSnapshot(from);
	const {need = {kind: 'overview'}, ...options} = asked;
	const known = openPackages.get(address.key);
	const project = await (known ? readMore(known, need, options) : loadPackage(from, address, asked));
	// Another call may have read other parts meanwhile. They must not be lost, so this one starts again from those.
	if (openPackages.get(address.key) !== known) return openPackage(from, address, asked);
	return keepOpen(from, address.key, project);
}

/** Opens one of a project's dependencies as it would open alone. Rejects with a `UsageError` that says why it cannot. */
export async function openDependency(from: Project, dependency: Dependency, options?: OpenOptions): Promise<Project> {
	const address = locateDependency(dependency);
	if (!address) throw new UsageError(`${dependency.name} is not installed`);
	return openPackage(from, address, options);
}

/** A dependency's project, if it has been opened in any way, such as by a link. */
export const peekDependency = (dependency: Dependency): Project | undefined =>
	openPackages.get(locateDependency(dependency)?.key ?? '');
