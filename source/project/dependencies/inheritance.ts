import path from 'node:path';
import {relativePath} from '../../input/files/file-names.js';
import {ApiGroup} from '../../model/api-group.js';
import {unresolvedBasesOf} from '../../model/inheritance.js';
import type {ApiSymbol, Link} from '../../model/symbol.js';
import {isMember, isType} from '../../model/traits.js';
import {loadRecords} from '../load-record.js';
import type {Project} from '../project.js';
import {openExternal, unlessRefused} from './external.js';
import {importedSymbol} from './imported-symbol.js';
import {deepAddressOf, ImportLocator} from './locate.js';
import {isSamePackage, loadedProjects, type OpenOptions} from './open-packages.js';
import {peekReexport} from './reexports.js';

/** A project with the others that are loaded. Pass `graph` to the inheritance queries in place of the project's api. */
export type ProjectGroup = {
	graph: ApiGroup;
	/** The project that holds a symbol which a query on `graph` gave. */
	projectOf(symbol: ApiSymbol): Project | undefined;
};

/** A package has its own copy of each symbol that it re-exports. This finds the copy of one that another project has. */
function copyIn({api, root, files}: Project, holder: Project, symbol: ApiSymbol): ApiSymbol | undefined {
	const file = relativePath(root, path.join(holder.root, symbol.file));
	if (!files.includes(file)) return undefined;
	return api.symbols.find(each => each.file === file && each.line === symbol.line && each.name === symbol.name);
}

function makeGroup(viewed: Project, projects: Project[]): ProjectGroup {
	const locator = new ImportLocator();
	const graph = new ApiGroup(
		projects.map(({api}) => api),
		(from, {external}, api) => {
			const owner = projects.find(each => each.api === api);
			if (!external || !owner || projects.length === 1) return undefined;
			// Use the current project's own copy, so that a subclass is not listed twice.
			if (owner !== viewed && copyIn(viewed, owner, from)) return undefined;
			const address = locator.locate(external.module, path.join(owner.root, from.file));
			if (!address) return undefined;
			const {packages} = loadedProjects();
			const reexport = peekReexport(address, external.name);
			const opened = reexport?.project ?? packages.get(deepAddressOf(address)?.key ?? '') ?? packages.get(address.key);
			const project = opened && projects.find(each => isSamePackage(each, opened));
			if (!project) return undefined;
			const symbol = reexport ? project.api.get(reexport.id) : importedSymbol(project, address, external.name);
			return symbol && viewed !== project ? (copyIn(viewed, project, symbol) ?? symbol) : symbol;
		},
	);
	return {graph, projectOf: symbol => projects.find(({api}) => api.get(symbol.id) === symbol)};
}

const groups = new WeakMap<Project, {projects: Project[]; group: ProjectGroup}>();

/** The project with all that has been loaded beside it. It is the same object until something more is loaded. */
export function groupOf(project: Project): ProjectGroup {
	const {own, packages} = loadedProjects();
	const loaded = loadRecords.has(project) ? [...(own ? [own] : []), ...packages.values()] : [];
	const projects = [project, ...loaded.filter(each => !isSamePackage(each, project))];
	const known = groups.get(project);
	if (known?.projects.length === projects.length && known.projects.every((each, index) => each === projects[index])) {
		return known.group;
	}
	const group = makeGroup(project, projects);
	groups.set(project, {projects, group});
	return group;
}

/** The bases that have been looked for, found or not, so that none is tried twice. */
const tried = new WeakSet<Link>();

/** The bases in packages that are not loaded yet: a type's own, and those of the user's classes, which may extend it. */
function missingBasesOf(project: Project, symbol: ApiSymbol): {project: Project; file: string; link: Link}[] {
	const type = isMember(symbol) ? project.api.parentOf(symbol) : symbol;
	if (!type || !isType(type) || !loadRecords.has(project)) return [];
	const {graph, projectOf} = groupOf(project);
	const {own} = loadedProjects();
	const ownClasses = own && !isSamePackage(own, project) ? own.api.symbols.filter(each => each.kind === 'class') : [];
	return [type, ...ownClasses]
		.flatMap(each => (each.extends || each.implements ? unresolvedBasesOf(graph, each) : []))
		.filter(({link}) => !tried.has(link))
		.map(({from, link}) => ({project: projectOf(from) ?? project, file: from.file, link}));
}

/** Whether `loadRelatives` has anything left to load for a symbol. */
export const hasUnloadedRelatives = (project: Project, symbol: ApiSymbol): boolean =>
	missingBasesOf(project, symbol).length > 0;

/**
 * Loads the packages that hold the ancestors of a type, or of a member's owner, and those that stand between it and the
 * user's subclasses. `groupOf` has them afterwards. A base that cannot be opened is left out.
 */
export async function loadRelatives(project: Project, symbol: ApiSymbol, options: OpenOptions = {}): Promise<void> {
	for (let missing = missingBasesOf(project, symbol); missing.length > 0; missing = missingBasesOf(project, symbol)) {
		for (const {project: holder, file, link} of missing) {
			await unlessRefused(openExternal(holder, link, {...options, from: file}));
			tried.add(link);
			// The group's cached results may now be stale.
			groups.delete(project);
		}
	}
}
