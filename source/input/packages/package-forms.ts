import path from 'node:path';
import {once} from '../../model/once.js';
import type {Steps} from '../../model/steps.js';
import {isTypeScriptName, stemOf} from '../files/file-names.js';
import {areGenerated} from '../files/file-variants.js';
import type {Filters} from '../files/filters.js';
import {findInFolder} from '../files/folder.js';
import type {Config, ConfigFiles} from '../imports/config-files.js';
import {extensionOrder, firstFound, type Locate, locateAmong, targetOf} from '../imports/module-files.js';
import type {Found} from '../input.js';
import {peekStats} from '../text/read-file.js';
import {type Face, subpathsOf, targetsIn} from './manifest.js';
import {locateEntry, sourceFolders} from './package-layout.js';
import {locateOnDisk, reachableFiles} from './reachable.js';
import {clearlyBetter, documentationIn, isWellDocumented} from './resemblance.js';

/** One way in which a package ships its API. Its files are looked for only when they are needed. */
type Form = {
	label: 'sources' | 'declarations' | 'code';
	root: string;
	entryFiles: string[];
	/** False when it covers only subpaths. */
	hasMain: boolean;
	/** The files by which to judge it: those of the main entry, where the subpaths could swamp them. */
	mainFiles(): string[];
	find(): Pick<Found, 'files' | 'skipped' | 'diagnostics'>;
};

/** A package on the disk, its `@types` package if that is installed too, and the part of it that is wanted. */
type Wanted = {folder: string; typesFolder?: string; subpath: string; configs: ConfigFiles};

/** Past this many, subpaths are the main entry's parts or data such as locales, rather than APIs of their own. */
const maxSubpaths = 16;

/** An entry that leads to more files than this is no bundle with a few chunks. */
const mostInBundle = 20;

const manifestOf = ({folder, configs}: Wanted): Config => configs.manifestIn(folder) ?? {};

/** The files behind the wanted subpath, or behind each listed one when the whole package is wanted. */
export function entryFilesOf(
	manifest: Config,
	subpath: string,
	locate: (subpath: string) => string | undefined,
): string[] {
	const main = locate(subpath);
	const listed = subpath === '.' ? subpathsOf(manifest) : [];
	const others = main && listed.length > maxSubpaths ? [] : listed.map(locate);
	return [...new Set([main, ...others])].filter(file => file !== undefined);
}

function entryOnDisk(wanted: Wanted, subpath: string, face: Face, locate: Locate): string | undefined {
	const inFolder = (folder: string, manifest: Config, entry: string): string | undefined =>
		firstFound(targetsIn(manifest, entry, face), target => locate(targetOf(folder, target)));
	// Before `exports`, a subpath was a folder with a `package.json` of its own.
	const inner = path.join(wanted.folder, subpath);
	const innerManifest = wanted.configs.manifestIn(inner);
	return inFolder(wanted.folder, manifestOf(wanted), subpath) ?? (innerManifest && inFolder(inner, innerManifest, '.'));
}

/** What some entry points lead to. */
function formReachedFrom(entryFiles: string[], locate: Locate): Pick<Form, 'entryFiles' | 'mainFiles' | 'find'> {
	const mainFiles = once(() => reachableFiles(entryFiles.slice(0, 1), locate));
	const allFiles = (): string[] => (entryFiles.length === 1 ? mainFiles() : reachableFiles(entryFiles, locate));
	return {entryFiles, mainFiles, find: () => ({files: allFiles(), skipped: [], diagnostics: []})};
}

/** The declarations, or the code that runs. */
function shippedForm(wanted: Wanted, face: Face): Form[] {
	const label = face === 'types' ? 'declarations' : 'code';
	const locate = locateOnDisk(wanted.folder, extensionOrder[label]);
	const entryOf = (subpath: string): string | undefined => entryOnDisk(wanted, subpath, face, locate);
	const entryFiles = entryFilesOf(manifestOf(wanted), wanted.subpath, entryOf);
	if (entryFiles.length === 0) return [];
	const hasMain = entryOf(wanted.subpath) !== undefined;
	return [{label, root: wanted.folder, hasMain, ...formReachedFrom(entryFiles, locate)}];
}

/** The package's own declarations, then those from `@types`. */
function declarationForms(wanted: Wanted): Form[] {
	const folders = wanted.typesFolder ? [wanted.folder, wanted.typesFolder] : [wanted.folder];
	return folders.flatMap(folder => shippedForm({...wanted, folder}, 'types'));
}

/** The sources, where they are shipped too. All of them count, since nothing imports a file of `@typedef`s. */
function* sourceForm(wanted: Wanted, filters: Filters): Steps<Form[]> {
	const folder = sourceFolders.map(name => path.join(wanted.folder, name)).find(each => peekStats(each)?.isDirectory());
	if (!folder) return [];
	const found = yield* findInFolder(folder, filters);
	const manifest = manifestOf(wanted);
	const locate = locateAmong(found.files);
	const entryFiles = entryFilesOf(manifest, wanted.subpath, each => locateEntry(wanted.folder, manifest, each, locate));
	if (entryFiles.length === 0) return [];
	const form: Form = {label: 'sources', root: wanted.folder, hasMain: true, ...formReachedFrom(entryFiles, locate)};
	return [wanted.subpath === '.' ? {...form, mainFiles: () => found.files, find: () => found} : form];
}

/** Types count for a little by themselves. */
const ratingOf = (files: string[]): number => documentationIn(files) + Number(files.some(isTypeScriptName)) / 2;

/** Earlier forms are preferred, so a later one must be clearly better. */
function bestDocumented(all: Form[]): Form | undefined {
	const forms = all.some(form => form.hasMain) ? all.filter(form => form.hasMain) : all;
	const [first, second] = forms;
	// Weighing a large package's forms would take longer than all the rest of a warm start.
	if (!second || (first?.label === 'sources' && isWellDocumented(first.mainFiles()))) return first;
	const rated = forms.map(form => ({form, rating: ratingOf(form.mainFiles())}));
	return rated.reduce((best, each) => (each.rating > best.rating * clearlyBetter ? each : best)).form;
}

function chooseAmong(forms: Form[]): Found | undefined {
	const best = bestDocumented(forms);
	if (!best) return undefined;
	const {files, skipped, diagnostics} = best.find();
	const passedOver = forms.flatMap(({label, entryFiles: [entry]}) =>
		entry && !files.includes(entry) ? {path: entry, reason: `${label}, no better documented`} : [],
	);
	const {root, entryFiles} = best;
	const folders = [...new Set(files.map(file => path.dirname(file)))];
	return {root, files, entryFiles, folders, skipped: [...skipped, ...passedOver], diagnostics};
}

/** With no `exports`, any file can be imported. Many documented ones that no entry leads to are meant to be. */
function* withDeepImports(found: Found, filters: Filters): Steps<Found> {
	const whole = yield* findInFolder(found.root, filters);
	const reached = new Set(found.files.map(stemOf));
	const others = whole.files.filter(file => !reached.has(stemOf(file)));
	if (!isWellDocumented(others)) return found;
	return {...found, files: [...found.files, ...others], folders: whole.folders};
}

/** The best documented of a package's sources, its declarations and its code. */
export function* bestFormOf(wanted: Wanted, filters: Filters): Steps<Found | undefined> {
	const sources = yield* sourceForm(wanted, filters);
	// Code built from the sources cannot say more than they do.
	if (sources.length > 0) return chooseAmong([...sources, ...declarationForms(wanted)]);
	const code = shippedForm(wanted, 'code');
	// Nor can declarations that were made from the code's comments.
	const declarations = declarationForms(wanted).filter(form => code.length === 0 || !areGenerated(form.mainFiles()));
	const found = chooseAmong([...declarations, ...code]);
	const isOpen = wanted.subpath === '.' && manifestOf(wanted).exports === undefined;
	const isUnbundled = found?.root === wanted.folder && found.files.length > mostInBundle;
	return isOpen && isUnbundled ? yield* withDeepImports(found, filters) : found;
}

/** The better documented of a package's own declarations and those from `@types`. */
export const declarationsOf = (wanted: Wanted): Found | undefined => chooseAmong(declarationForms(wanted));
