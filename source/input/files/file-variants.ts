import path from 'node:path';
import {groupBy} from '../../model/grouping.js';
import type {Skipped} from '../input.js';
import {peekText} from '../text/read-file.js';
import {
	foldersUpFrom,
	isComponentName,
	isDeclarationName,
	isHandWritten,
	isTypeScriptName,
	stemOf,
} from './file-names.js';
import {documentationIn, looksGenerated, mostlyAmong, namesIn, sampleOf} from './text-heuristics.js';

/** The files whose names differ only in extension, such as `a.js` and `a.d.ts`. Either list may be empty. */
type Variants = {declarations: string[]; code: string[]};

/** A package with this many modules in both forms was built that way, and is read in one form throughout. */
const minModulesForOneForm = 8;

const moduleFormat = /(?:\.(?:umd|iife|amd|cjs|esm(?:-\w+)?|global|bundle|prod))+$/;

/** `a.umd.js` is a form of `a.js`. */
const moduleStemOf = (file: string): string =>
	isTypeScriptName(file) ? stemOf(file) : stemOf(file).replace(moduleFormat, '');

/** The shortest name goes first: `a.js`, then `a.mjs`, `a.cjs` and `a.umd.js`. */
const shortestFirst = (a: string, b: string): number => a.length - b.length || (a < b ? 1 : -1);

function variantsOf(group: string[]): Variants {
	const files = group.toSorted(shortestFirst);
	return {declarations: files.filter(isDeclarationName), code: files.filter(file => !isDeclarationName(file))};
}

/** Whether a file holds declarations that were made from the JavaScript beside it. */
export const isGenerated = (file: string): boolean =>
	isDeclarationName(file) && looksGenerated(file, file.replace(/\.d\.([cm]?)ts$/i, '.$1js'));

/**
 * `Tab.svelte` for `Tab.svelte.d.ts`, if that component has all the types that the declarations have: it then shows the
 * defaults too. Types that are imported need the checker, which can read only the declarations.
 */
export function componentInPlaceOf(declarations: string): string | undefined {
	const component = declarations.replace(/\.d\.ts$|\.d(\.\w+)\.ts$/, '$1');
	if (!isComponentName(component) || !/<script\b[^>]*\slang=["']?ts/.test(peekText(component) ?? '')) return undefined;
	const importsTypes = /\b(?:from |import\()["'](?!(?:svelte|vue)["'])/.test(peekText(declarations) ?? '');
	return importsTypes ? undefined : component;
}

/** Whether most of these files were generated from JavaScript. */
function areGenerated(files: string[]): boolean {
	const sample = sampleOf(files);
	return sample.filter(isGenerated).length * 2 > sample.length;
}

/** JavaScript wins if the declarations were made from it, or if it is the better documented. */
function isCodeBetter(all: Variants[]): boolean {
	const sample = sampleOf(all);
	const declarations = sample.flatMap(variants => variants.declarations.slice(0, 1));
	const code = sample.flatMap(variants => variants.code.slice(0, 1));
	return areGenerated(declarations) || documentationIn(code) > documentationIn(declarations);
}

/** The modules that come as JavaScript and as declarations, and that are better read as declarations. */
function betterAsDeclarations(all: Variants[], packages: Set<string>): Set<Variants> {
	const inBothForms = all.filter(
		({declarations: [first], code}) => first && code[0] && !code.some(isHandWritten) && !componentInPlaceOf(first),
	);
	const packageOf = ({code: [file = '']}: Variants): string | undefined =>
		[...foldersUpFrom(path.dirname(file))].find(folder => packages.has(folder));
	const judgedTogether = [...groupBy(inBothForms, packageOf).values()].flatMap(own =>
		own.length >= minModulesForOneForm ? [own] : own.map(variants => [variants]),
	);
	return new Set(judgedTogether.filter(together => !isCodeBetter(together)).flat());
}

function bestDocumented(files: string[]): string | undefined {
	if (files.length < 2) return files[0];
	const rated = files.map(file => ({file, rating: documentationIn([file])}));
	return rated.reduce((best, each) => (each.rating > best.rating ? each : best)).file;
}

/**
 * All but the best of one module's files. `a.d.ts` always describes `a.js`, but `a.js` and `a.ts` may be unrelated, so
 * those are compared by the names that they declare.
 */
function redundantAmong({declarations, code}: Variants, prefersDeclarations: boolean): string[] {
	if (prefersDeclarations) return [...declarations.slice(1), ...code];
	const forms = code.length > 0 ? code : declarations;
	const best = forms.find(isHandWritten) ?? bestDocumented(forms) ?? '';
	const isDescribed = code.length > 0 && declarations.length > 0;
	const repeats = (file: string): boolean =>
		(isDescribed && !isHandWritten(file)) || mostlyAmong(namesIn([best]), namesIn([file]));
	return [...declarations, ...code].filter(file => file !== best && repeats(file));
}

/**
 * The files that are another form of a file beside them, as `a.js` and `a.d.ts` are of `a.ts`.
 * @param packages The folders that hold a `package.json`.
 */
export function redundantVariants(files: string[], packages: string[]): Skipped[] {
	const all = [...groupBy(files, moduleStemOf).values()].filter(group => group.length > 1).map(variantsOf);
	const declared = betterAsDeclarations(all, new Set(packages));
	const repeated = all.flatMap(variants => redundantAmong(variants, declared.has(variants)));
	return repeated.map(file => ({path: file, reason: 'another form of a file beside it'}));
}
