import {isRelative} from '../imports/module-files.js';
import {plugAndPlayProblem} from '../imports/plug-and-play.js';
import {splitSpecifier} from '../imports/specifiers.js';
import {FileLister} from './file-lister.js';
import type {PackageSearch} from './find-package.js';
import {installedFolder, installedNames} from './installed.js';
import {nearestName} from './nearest-name.js';
import {namesPackage} from './package-form.js';
import {subpathsIn} from './subpaths.js';

/** Says why an argument names nothing, and what to try instead. */
export function whyNotFound(given: string, {cwd, configs}: PackageSearch): string {
	const nothing = 'no such file, folder or installed package';
	if (isRelative(given) || !namesPackage(given)) return nothing;
	const {name, subpath} = splitSpecifier(given);
	const folder = installedFolder(name, cwd);
	if (folder) {
		const subpaths = subpathsIn(folder, configs.manifestIn(folder) ?? {}, new FileLister());
		const near = nearestName(
			subpath.slice(2),
			subpaths.map(each => each.subpath.slice(2)),
		);
		return `${name} has no such import path; ${near ? `did you mean ${name}/${near}?` : `"docwalk ${name}" lists them`}`;
	}
	const problem = plugAndPlayProblem(cwd);
	if (problem) return problem;
	const near = nearestName(
		name,
		installedNames(cwd).map(each => each.replace(/^@types\/(?!.*__)/, '')),
	);
	const isLikePath = subpath !== '.' && !name.startsWith('@');
	const hints = [near && `did you mean ${near}?`, !isLikePath && `"docwalk npm:${name}" fetches it from the registry`];
	return [nothing, hints.filter(Boolean).join(' Or ')].filter(Boolean).join('; ');
}
