// A pattern in `exports`, or having no `exports`, lets any file be imported. Not all of those files are meant to be.
import type {Steps} from '../../model/steps.js';
import {relativePath, stemOf} from '../files/file-names.js';
import {isMinified} from '../files/minified.js';
import {isOutputName} from '../imports/source-of-output.js';
import type {ModuleScan} from './graph/module-scan.js';
import type {InstalledPackage, PackageTools} from './installed-package.js';
import {codeForm, type PackageForm} from './package-form.js';

const isEmpty = ({declares, reexports, exports, blocks, isAssigned}: ModuleScan): boolean =>
	!isAssigned && [declares, reexports, exports, blocks].every(list => list.length === 0);

/** Makes a test of whether the main entry imports a file, directly or not. Extensions are ignored. */
function importedByMain({scanner}: PackageTools, form: PackageForm): (file: string) => Steps<boolean> {
	let stems: Set<string> | undefined;
	return function* (file) {
		if (!stems) {
			const main = form.fileOf('.');
			stems = new Set([...(yield* scanner.closureOf(main ? [main] : [], form.follow))].map(stemOf));
		}
		return stems.has(stemOf(file));
	};
}

/**
 * Makes a test of whether a subpath that `package.json` does not list is internal. For example, `pkg/esm/a` is a copy
 * of `pkg/a`, and `pkg/dist/a` is one of the files that the main entry is made of.
 */
export function internalFileTest(
	installed: InstalledPackage,
	tools: PackageTools,
	form: PackageForm,
): (subpath: string, file: string) => Steps<boolean> {
	const main = form.fileOf('.');
	const topFolderOf = (file: string): string | undefined =>
		relativePath(installed.folderOf(file) ?? '', file).split('/')[0];
	const mainFolder = main && topFolderOf(main);
	const hasExports = installed.manifest.exports !== undefined;
	const hasCode = installed.codeFileOf('.') !== undefined;
	const isImported = importedByMain(tools, form);
	// Declarations leave out the imports that only function bodies use.
	const isImportedByCode = importedByMain(tools, codeForm(installed, tools));

	return function* (subpath, file) {
		const [, folder = '', ...rest] = subpath.split('/');
		const isForOlderTypeScript = /^ts\d/.test(folder);
		if (isForOlderTypeScript || (main && stemOf(file) === stemOf(main))) return true;
		if (isMinified(file) || isEmpty(tools.scanner.scan(file))) return true;
		if (main && (rest.length > 0 || topFolderOf(file) === folder)) {
			if (folder !== mainFolder && isOutputName(folder)) return true;
			if (folder === mainFolder && ((yield* isImported(file)) || (yield* isImportedByCode(file)))) return true;
		}
		if (hasExports) return false;
		// All of `src` is read then, and declarations elsewhere belong to vendored or built code.
		if (main && form.kind === 'code' && installed.sourceFolders().length > 0) return true;
		// Declarations with no code beside them cannot be imported at run time.
		return hasCode ? !installed.codeFileOf(subpath) : yield* isImported(file);
	};
}
