import type {Steps} from '../../model/steps.js';
import {isDeclarationName, relativePath} from '../files/file-names.js';
import {isMinified} from '../files/minified.js';
import {isOutputName} from '../imports/source-of-output.js';
import {splitSpecifier} from '../imports/specifiers.js';
import {peekStats, peekText} from '../text/read-file.js';
import type {InstalledPackage, PackageTools} from './installed-package.js';
import {codeForm} from './package-form.js';
import type {EntryPoint} from './package-index.js';

/** A larger file is taken for a bundle. */
const maxHandWrittenBytes = 1024 * 1024;

const isCompiled = (file: string): boolean =>
	/^\/\/# sourceMappingURL=|^Object\.defineProperty\(exports, "__esModule"/m.test(peekText(file) ?? '');

/**
 * The code that people wrote behind a package's published types. It adds the comments that the types lack, and is what
 * `s` shows. Empty where only a build is shipped.
 */
export function* implementationOf(
	installed: InstalledPackage,
	entryPoints: EntryPoint[],
	tools: PackageTools,
): Steps<Set<string>> {
	const form = codeForm(installed, tools);
	const ifHandWritten = (file: string | undefined): string | undefined => {
		if (!file || isDeclarationName(file) || (peekStats(file)?.size ?? 0) > maxHandWrittenBytes) return undefined;
		const [folder = '', ...rest] = relativePath(installed.folder, file).split('/');
		const isBuilt = rest.length > 0 && folder !== 'lib' && isOutputName(folder);
		return isBuilt || isMinified(file) ? undefined : file;
	};
	const codeOf = ({specifier}: EntryPoint) => ifHandWritten(form.fileOf(splitSpecifier(specifier).subpath));
	const first = entryPoints[0] && codeOf(entryPoints[0]);
	if (!first || isCompiled(first)) return new Set();
	const entryFiles = entryPoints.flatMap(each => codeOf(each) ?? []);
	return yield* tools.scanner.closureOf(entryFiles, (specifier, file) => ifHandWritten(form.follow(specifier, file)));
}
