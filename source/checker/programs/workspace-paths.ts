import {isInside} from '../../input/files/file-names.js';
import {filtersFor} from '../../input/files/filters.js';
import {findInFolder} from '../../input/files/folder.js';
import {type ConfigFiles, stringIn} from '../../input/imports/config-files.js';
import {ModuleResolver} from '../../input/imports/module-resolver.js';
import {ProjectResolver} from '../../input/imports/project-resolver.js';
import {dependencyNamesIn, packageAround} from '../../input/workspace/dependencies.js';
import {type WorkspacePackage, workspaceAround} from '../../input/workspace/workspace.js';
import {atOnce} from '../../model/steps.js';
import {isRecord} from '../../model/value-checks.js';

/** The package around a folder, the workspace's packages inside it, and those that these depend on. */
function localPackagesFor(root: string, configs: ConfigFiles): WorkspacePackage[] {
	const folder = packageAround(root, configs);
	const name = folder && stringIn(configs.manifestIn(folder)?.name);
	const siblings = workspaceAround(root, configs)?.packages ?? [];
	const found = new Set(siblings.filter(each => isInside(root, each.folder) || each.folder === folder));
	if (folder && !siblings.some(each => each.folder === folder)) found.add({name: name ?? '', folder});
	for (const each of found) {
		const dependencies = dependencyNamesIn(each.folder, configs);
		for (const sibling of siblings) if (dependencies.has(sibling.name)) found.add(sibling);
	}
	return [...found].filter(each => each.name !== '');
}

function subpathsOf(folder: string, configs: ConfigFiles): string[] {
	const exports = configs.manifestIn(folder)?.exports;
	return ['.', ...(isRecord(exports) ? Object.keys(exports).filter(key => /^\.\/[^*]*$/.test(key)) : [])];
}

/**
 * `paths` that lead from the names of a project's own packages to their sources, where TypeScript would look for built
 * files. For a package among `files`, that makes the checker see the very declarations that the model has. For a
 * sibling, it is done only while that has not been built.
 */
export function workspacePaths(root: string, files: string[], configs: ConfigFiles): Record<string, string[]> {
	const paths: [string, string[]][] = [];
	for (const {name, folder} of localPackagesFor(root, configs)) {
		let sources = files.filter(file => isInside(folder, file));
		if (sources.length === 0) {
			if (new ModuleResolver(configs).resolveEntry(folder, '.', 'types')) continue;
			sources = atOnce(findInFolder(folder, filtersFor(folder, {}))).files;
		}
		const resolver = new ProjectResolver(sources, configs);
		for (const subpath of subpathsOf(folder, configs)) {
			const source = resolver.resolveEntry(folder, subpath);
			if (source) paths.push([name + subpath.slice(1), [source]]);
		}
	}
	return Object.fromEntries(paths);
}
