import path from 'node:path';
import {isRecord} from '../../model/value-checks.js';
import {type Config, type ConfigFiles, stringIn, stringsIn} from './config-files.js';
import {findExtended} from './tsconfig-extends.js';

/** The compiler options that bear on imports. Every folder is absolute. */
export type ImportOptions = {
	baseUrl?: string;
	paths?: Config;
	/** The folder of the file that gave `paths`. Their targets start there, unless there is a `baseUrl`. */
	pathsFolder?: string;
	rootDirs?: string[];
	moduleSuffixes?: string[];
	customConditions?: string[];
	/** In lower case, as is `module`. */
	moduleResolution?: string;
	module?: string;
	rootDir?: string;
	outDir?: string;
	declarationDir?: string;
};

/** Which files a tsconfig covers, as absolute paths and globs. */
type FileLists = {files?: string[]; include?: string[]; exclude?: string[]};

/** A `tsconfig.json` or `jsconfig.json`, merged with all that it extends. */
export type Tsconfig = ImportOptions & FileLists & {file: string; references: string[]};

const configDirVariable = /^\$\{configDir\}/;

/** The settings that one file gives. `null` unsets a value from an extended file, so it is kept as `undefined`. */
function ownSettings(config: Config, folder: string, configDir: string): ImportOptions & FileLists {
	const expand = (text: string): string => text.replace(configDirVariable, () => configDir + path.sep);
	const toPaths = (value: unknown): string[] => stringsIn(value).map(each => path.resolve(folder, expand(each)));
	const toPath = (value: unknown): string | undefined => toPaths(stringIn(value))[0];
	const toName = (value: unknown): string | undefined => stringIn(value)?.toLowerCase();
	const toTable = (value: unknown): Config | undefined =>
		isRecord(value)
			? Object.fromEntries(Object.entries(value).map(([key, targets]) => [key, stringsIn(targets).map(expand)]))
			: undefined;

	const options = isRecord(config.compilerOptions) ? config.compilerOptions : {};
	const read = <Value>(from: Config, names: string[], convert: (value: unknown) => Value) =>
		names.filter(name => name in from).map(name => [name, from[name] === null ? undefined : convert(from[name])]);
	return Object.fromEntries([
		...read(config, ['files', 'include', 'exclude'], toPaths),
		...read(options, ['baseUrl', 'rootDir', 'outDir', 'declarationDir'], toPath),
		...read(options, ['rootDirs'], toPaths),
		...read(options, ['moduleSuffixes', 'customConditions'], stringsIn),
		...read(options, ['module', 'moduleResolution'], toName),
		...read(options, ['paths'], toTable),
		...('paths' in options ? [['pathsFolder', folder]] : []),
	]);
}

/** The file and those that it extends, weakest first. A file that is met again, as in a cycle, counts once. */
function chainOf(configs: ConfigFiles, file: string, seen = new Set<string>()): string[] {
	if (seen.has(file)) return [];
	seen.add(file);
	const extended = stringsIn(configs.at(file)?.extends).toReversed();
	const chains = extended.map(name => {
		const base = findExtended(configs, file, name);
		return base ? chainOf(configs, base, seen) : [];
	});
	return [...chains.reverse().flat(), file];
}

function referencesOf({references}: Config, folder: string): string[] {
	return (Array.isArray(references) ? references.filter(isRecord) : [])
		.flatMap(reference => stringsIn(reference.path))
		.map(name => path.resolve(folder, name, name.endsWith('.json') ? '' : 'tsconfig.json'));
}

/**
 * Reads a tsconfig, if it exists. get-tsconfig's own reader is not used because it gives up on the whole file when a
 * base is not installed or one field is malformed, and because it reads only from the disk.
 */
export function readTsconfig(configs: ConfigFiles, file: string): Tsconfig | undefined {
	const config = configs.at(file);
	if (!config) return undefined;
	const folder = path.dirname(file);
	const settings = chainOf(configs, file).map(each => ownSettings(configs.at(each) ?? {}, path.dirname(each), folder));
	return Object.assign({file, references: referencesOf(config, folder)}, ...settings);
}
