// A package may ship its API several times over: as declarations, as sources and as built code. One form is read.

import {isBuiltin} from 'node:module';
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import {isRecord} from '../../model/value-checks.js';
import {isDeclarationName, isHandWritten, isSourceName, stemOf} from '../files/file-names.js';
import {componentInPlaceOf} from '../files/file-variants.js';
import {clearlyBetter, hasTypesInComments, looksGenerated, sampleOf} from '../files/text-heuristics.js';
import {isRelative, targetOf} from '../imports/module-files.js';
import type {ImportTarget} from '../imports/module-resolver.js';
import {splitSpecifier} from '../imports/specifiers.js';
import {peekStats} from '../text/read-file.js';
import type {ModuleScan} from './graph/module-scan.js';
import {type FollowImport, oncePerFolder} from './graph/module-scanner.js';
import {extensionsOf, type InstalledPackage, type PackageTools} from './installed-package.js';
import {candidatesFor} from './subpath-resolver.js';

/** One way to read a package. */
export type PackageForm = {
	/**
	 * - `types`: its published types.
	 * - `sources`: the TypeScript, or the JavaScript with types in its comments, that those were generated from.
	 * - `code`: its JavaScript, since it has no types, or only global ones that were made from its comments.
	 */
	kind: 'types' | 'sources' | 'code';
	/** The file to read for a subpath such as `.` or `./cors`. */
	fileOf(subpath: string): string | undefined;
	/** Follows the imports that stay inside the package. */
	follow: FollowImport;
};

/** Whether a specifier names a package, rather than a path or a `#name`. */
export const namesPackage = (specifier: string): boolean => /^(?:@[\w.-]+\/)?\w[\w.-]*(?:\/|$)/.test(specifier);

/** Makes a form that resolves for the first of `targets` that has an answer, and reads `replace(answer)`. */
function formOf(
	{kind, fileOf}: Omit<PackageForm, 'follow'>,
	[installed, {resolver, lister}]: [InstalledPackage, PackageTools],
	targets: ImportTarget[],
	replace = (file: string): string => file,
): PackageForm {
	const follow = oncePerFolder((specifier, from) => {
		const {name, subpath} = splitSpecifier(specifier);
		if (name === installed.name) return fileOf(subpath);
		if (namesPackage(specifier) || specifier.startsWith('node:')) return undefined;
		for (const target of targets) {
			const plain = isRelative(specifier) ? candidatesFor[target](targetOf(path.dirname(from), specifier)) : [];
			const file = plain.find(lister.isFile) ?? resolver.resolve(specifier, from, target);
			if (file && isSourceName(file) && installed.folderOf(file)) return replace(file);
		}
		return undefined;
	});
	return {kind, fileOf, follow};
}

/** The package's JavaScript, or its sources where it ships them. */
export function codeForm(installed: InstalledPackage, tools: PackageTools): PackageForm {
	return formOf(
		{kind: 'code', fileOf: subpath => installed.codeFileOf(subpath)},
		[installed, tools],
		['code', 'types'],
		file => installed.unbundled(file),
	);
}

function typesForm(installed: InstalledPackage, tools: PackageTools): PackageForm {
	const replace = (file: string): string => componentInPlaceOf(file) ?? file;
	const fileOf = (subpath: string): string | undefined => {
		const file = installed.typesFileOf(subpath);
		return file && replace(file);
	};
	return formOf({kind: 'types', fileOf}, [installed, tools], ['types'], replace);
}

/** The JavaScript that may have given a file of declarations its types: the file beside it, or else one in `src`. */
function javaScriptBehind(installed: InstalledPackage, declarations: string): string | undefined {
	const beside = declarations.replace(/\.d\.([cm]?)ts$/, '.$1js');
	const source = installed.sourceOf(declarations, extensionsOf.javascript);
	return source ?? (beside !== declarations && peekStats(beside) ? beside : undefined);
}

/** Each published file of types is replaced by the source that it was generated from, where there is one. */
function sourcesForm(
	installed: InstalledPackage,
	tools: PackageTools,
	language: keyof typeof extensionsOf,
): PackageForm {
	const extensions = extensionsOf[language];
	const sourceOf = (file: string): string | undefined =>
		language === 'javascript' ? javaScriptBehind(installed, file) : installed.sourceOf(file, extensions);
	const fileOf = (subpath: string): string | undefined => {
		const types = installed.typesFileOf(subpath);
		return types && (sourceOf(types) ?? installed.sourceOfEntry(subpath, types, extensions) ?? types);
	};
	const replace = (file: string): string => (isDeclarationName(file) && sourceOf(file)) || file;
	return formOf({kind: 'sources', fileOf}, [installed, tools], ['types', 'code'], replace);
}

/** Whether an import in the sources needs something that is not shipped: a missing file, or a build's alias. */
function isBroken({name, manifest}: InstalledPackage, specifier: string): boolean {
	if (/\.(?:json|s?css|less|svg|png|wasm)$|^node:/.test(specifier) || isBuiltin(specifier)) return false;
	const {dependencies, peerDependencies, optionalDependencies, devDependencies} = manifest;
	const lists = [dependencies, peerDependencies, optionalDependencies, devDependencies].filter(isRecord);
	const wanted = splitSpecifier(specifier).name;
	return wanted === name || !lists.some(list => Object.hasOwn(list, wanted) || Object.hasOwn(list, `@types/${wanted}`));
}

/** Generated declarations repeat a mixin's members, with their comments, in each class that uses it. */
const maxCommentGrowth = 3;

const commentsIn = (scans: ModuleScan[]): number => scans.reduce((sum, scan) => sum + scan.docComments, 0);

const exportNamesIn = ({exports, reexports}: ModuleScan): string[] => [...exports, ...reexports.map(([name]) => name)];

/** Whether the sources behind an entry point are all there, export all that its types do, and have as many comments. */
function* holdsWholeApi(
	installed: InstalledPackage,
	{scanner}: PackageTools,
	[sources, types]: [PackageForm, PackageForm],
	subpath: string,
): Steps<boolean> {
	const [source, declarations] = [sources.fileOf(subpath), types.fileOf(subpath)];
	if (!source || !declarations || isDeclarationName(source)) return false;
	const files = yield* scanner.closureOf([source], sources.follow);
	for (const file of [...files].filter(isHandWritten)) {
		const {imports, reexports} = scanner.scan(file);
		const isMissing = (specifier: string): boolean =>
			!sources.follow(specifier, file) && isBroken(installed, specifier);
		if ([...new Set([...imports, ...reexports].map(([, specifier]) => specifier))].some(isMissing)) return false;
	}

	const starsOnly: FollowImport = (specifier, file) =>
		scanner.scan(file).reexports.some(([name, from]) => name === '*' && from === specifier)
			? types.follow(specifier, file)
			: undefined;
	const declared = yield* scanner.closureOf([declarations], starsOnly);
	const written = [...files].map(file => scanner.scan(file));
	const names = new Set(['*', 'default', ...written.flatMap(scan => [...scan.declares, ...exportNamesIn(scan)])]);
	const published = [...declared].map(file => scanner.scan(file));
	return (
		published.flatMap(exportNamesIn).every(name => names.has(name)) &&
		commentsIn(published) <= commentsIn(written) * clearlyBetter
	);
}

/** Whether TypeScript made the published types from the comments in the package's JavaScript. */
function* areGeneratedFromComments(
	installed: InstalledPackage,
	tools: PackageTools,
	types: PackageForm,
	entry: string,
) {
	if (!javaScriptBehind(installed, entry)) return false;
	const sample = sampleOf([...(yield* tools.scanner.closureOf([entry], types.follow))]);
	const generated = sample.filter(file => {
		const code = javaScriptBehind(installed, file);
		return code && stemOf(path.basename(code)) === stemOf(path.basename(file)) && looksGenerated(file, code);
	});
	return generated.length * 2 > sample.length;
}

/**
 * Whether the types are one global file that was made from the JSDoc in `src`, as Phaser's are. They have no imports or
 * exports to compare, so the sources must have types in their comments, and enough comments to account for theirs.
 */
function* areGlobalsFromJsDoc(installed: InstalledPackage, tools: PackageTools, entry: string): Steps<boolean> {
	const source = installed.sourceOfEntry('.', entry, extensionsOf.javascript);
	if (!source || tools.scanner.scan(entry).isModule) return false;
	const files = [...(yield* tools.scanner.closureOf([source], codeForm(installed, tools).follow))];
	const written = files.map(file => tools.scanner.scan(file));
	return hasTypesInComments(files) && tools.scanner.scan(entry).docComments <= commentsIn(written) * maxCommentGrowth;
}

/** The form to read, judged by one entry point: published types, unless the sources behind them hold the whole API. */
export function* chooseForm(installed: InstalledPackage, subpath: string, tools: PackageTools): Steps<PackageForm> {
	const types = typesForm(installed, tools);
	const entry = types.fileOf(subpath);
	if (!entry) return codeForm(installed, tools);
	if (installed.folderOf(entry) !== installed.folder || !isDeclarationName(entry)) return types;
	const typescript = sourcesForm(installed, tools, 'typescript');
	if (yield* holdsWholeApi(installed, tools, [typescript, types], subpath)) return typescript;
	if (subpath === '.' && (yield* areGlobalsFromJsDoc(installed, tools, entry))) return codeForm(installed, tools);
	if (!(yield* areGeneratedFromComments(installed, tools, types, entry))) return types;
	const javascript = sourcesForm(installed, tools, 'javascript');
	return (yield* holdsWholeApi(installed, tools, [javascript, types], subpath)) ? javascript : types;
}
