import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {isDeclarationName, relativePath} from '../files/file-names.js';
import {isMinified} from '../files/minified.js';
import {isOutputName} from '../imports/source-of-output.js';
import {splitSpecifier} from '../imports/specifiers.js';
import {peekStats, peekText} from '../text/read-file.js';
import type {InstalledPackage, PackageTools} from './installed-package.js';
import {codeForm} from './package-form.js';
import type {EntryPoint, PackageIndex} from './package-index.js';

/** A larger file is taken for a bundle. */
const maxHandWrittenBytes = 1024 * 1024;

/** With fewer files of types than this, one often stands for several files of code. */
const minFilesForNamesakes = 20;

const isCompiled = (file: string): boolean =>
	/^\/\/# sourceMappingURL=|^Object\.defineProperty\(exports, "__esModule"/m.test(peekText(file) ?? '');

function mayBeHandWritten(installed: InstalledPackage, file: string): boolean {
	const [folder = '', ...rest] = relativePath(installed.folder, file).split('/');
	const isBuilt = rest.length > 0 && folder !== 'lib' && isOutputName(folder);
	return !isBuilt && !isDeclarationName(file) && (peekStats(file)?.size ?? 0) <= maxHandWrittenBytes;
}

/** The code at the same path as each file of types, as `three/src/a.js` is for `@types/three/src/a.d.ts`. */
function namesakesOf(
	installed: InstalledPackage,
	typesFiles: string[],
	{scanner, lister}: PackageTools,
): PackageIndex['implementation'] {
	return typesFiles.flatMap((types): PackageIndex['implementation'] => {
		const inner = types.slice(installed.folderOf(types)?.length).replace(/\.d\.([cm]?)ts$/, '.$1js');
		const file = path.join(installed.folder, inner);
		return lister.isFile(file) && mayBeHandWritten(installed, file) ? [[file, scanner.scan(types).declares]] : [];
	});
}

/**
 * The code that people wrote behind a package's published types, with the declared names that each file may implement. It adds
 * the comments that the types lack, and is what `s` shows. Empty where only a build is shipped. Paths are absolute.
 */
export function* implementationOf(
	installed: InstalledPackage,
	entryPoints: EntryPoint[],
	declaring: Set<string>,
	tools: PackageTools,
): Steps<PackageIndex['implementation']> {
	const form = codeForm(installed, tools);
	const ifHandWritten = (file: string | undefined): string | undefined =>
		file && !declaring.has(file) && mayBeHandWritten(installed, file) && !isMinified(file) ? file : undefined;
	const codeOf = ({specifier}: EntryPoint) => ifHandWritten(form.fileOf(splitSpecifier(specifier).subpath));
	const first = entryPoints[0] && codeOf(entryPoints[0]);
	if (!first || isCompiled(first)) return [];

	const typesFiles = [...declaring].filter(file => installed.folderOf(file));
	const namesakes = typesFiles.length < minFilesForNamesakes ? [] : namesakesOf(installed, typesFiles, tools);
	if (namesakes.length * 2 > typesFiles.length) return [...new Map(namesakes)];
	const entryFiles = entryPoints.flatMap(each => codeOf(each) ?? []);
	const files = yield* tools.scanner.closureOf(entryFiles, (specifier, file) =>
		ifHandWritten(form.follow(specifier, file)),
	);
	return [...files].map(file => [file, tools.scanner.scan(file).declares]);
}
