import path from 'node:path';
import type {Steps} from '../model/steps.js';
import type {Config, ConfigFiles} from './config-files.js';
import type {Filters} from './filters.js';
import {findInFolder} from './folder.js';
import type {Found} from './input.js';
import {type Face, subpathsOf, targetsIn} from './manifest.js';
import {extensionOrder, firstFound, type Locate, locateAmong, targetOf} from './module-files.js';
import {locateEntry, sourceFolders} from './package-layout.js';
import {locateOnDisk, reachableFiles} from './reachable.js';
import {peekStats} from './read-file.js';

/** One way in which a package ships its API. */
export type Form = Found & {
	label: 'sources' | 'declarations' | 'code';
	/** The files by which to judge it: those of the main entry, where the subpaths could swamp them. */
	mainFiles: string[];
	/** Set when it covers only subpaths. */
	lacksMain?: true;
};

/** A package on the disk, and the part of it that is wanted. */
type Wanted = {folder: string; subpath: string; configs: ConfigFiles};

/** Past this many, subpaths are the main entry's parts or data such as locales, rather than APIs of their own. */
const maxSubpaths = 16;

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

function formOf(wanted: Wanted, label: Form['label'], files: string[], entryFiles: string[]): Form {
	return {
		label,
		mainFiles: files,
		root: wanted.folder,
		manifest: manifestOf(wanted),
		files,
		entryFiles,
		folders: [...new Set(files.map(file => path.dirname(file)))],
		skipped: [],
		diagnostics: [],
	};
}

/** The declarations, or the code that runs: what the entry points lead to. */
function shippedForm(wanted: Wanted, face: Face): Form | undefined {
	const label = face === 'types' ? 'declarations' : 'code';
	const locate = locateOnDisk(wanted.folder, extensionOrder[label]);
	const entryOf = (subpath: string): string | undefined => entryOnDisk(wanted, subpath, face, locate);
	const entryFiles = entryFilesOf(manifestOf(wanted), wanted.subpath, entryOf);
	if (entryFiles.length === 0) return undefined;
	const form = formOf(wanted, label, reachableFiles(entryFiles, locate), entryFiles);
	if (!entryOf(wanted.subpath)) return {...form, lacksMain: true};
	return entryFiles.length === 1 ? form : {...form, mainFiles: reachableFiles(entryFiles.slice(0, 1), locate)};
}

/** The sources, where they are shipped too. All of them count, since nothing imports a file of `@typedef`s. */
function* sourceForm(wanted: Wanted, filters: Filters): Steps<Form | undefined> {
	const folder = sourceFolders.map(name => path.join(wanted.folder, name)).find(each => peekStats(each)?.isDirectory());
	if (!folder) return undefined;
	const found = yield* findInFolder(folder, filters);
	const manifest = manifestOf(wanted);
	const locate = locateAmong(found.files);
	const entryFiles = entryFilesOf(manifest, wanted.subpath, each => locateEntry(wanted.folder, manifest, each, locate));
	if (entryFiles.length === 0) return undefined;
	if (wanted.subpath !== '.') return formOf(wanted, 'sources', reachableFiles(entryFiles, locate), entryFiles);
	return {
		...formOf(wanted, 'sources', found.files, entryFiles),
		skipped: found.skipped,
		diagnostics: found.diagnostics,
	};
}

/** Each way in which a package ships what is wanted, the closest to what its authors wrote first. */
export function* formsOf(wanted: Wanted, typesFolder: string | undefined, filters: Filters): Steps<Form[]> {
	const sources = yield* sourceForm(wanted, filters);
	const forms = [
		sources,
		shippedForm(wanted, 'types'),
		typesFolder && typesFolder !== wanted.folder ? shippedForm({...wanted, folder: typesFolder}, 'types') : undefined,
		// Code built from the sources cannot say more than they do.
		sources ? undefined : shippedForm(wanted, 'code'),
	].filter(form => form !== undefined);
	const whole = forms.filter(form => !form.lacksMain);
	return whole.length > 0 ? whole : forms;
}
