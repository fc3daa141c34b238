import path from 'node:path';
import {foldersUpFrom} from '../files/file-names.js';
import {type Config, type ConfigFiles, isConfig, stringIn, stringsIn} from './config-files.js';
import {firstFound, isRelative} from './module-files.js';

/** What a `tsconfig.json` says about imports. The folders are absolute. */
export type PathMapping = {baseUrl?: string; paths?: Config; pathsFolder?: string};

function findExtended(configs: ConfigFiles, folder: string, name: string): string | undefined {
	const isPath = isRelative(name) || path.isAbsolute(name);
	const bases = isPath ? [folder] : [...foldersUpFrom(folder)].map(each => path.join(each, 'node_modules'));
	const names = name.endsWith('.json') ? [name] : [`${name}.json`, `${name}/tsconfig.json`];
	return bases.flatMap(base => names.map(each => path.resolve(base, each))).find(file => configs.at(file));
}

function ownMapping(config: Config, folder: string): PathMapping {
	const options = isConfig(config.compilerOptions) ? config.compilerOptions : {};
	const baseUrl = stringIn(options.baseUrl);
	return {
		...(baseUrl !== undefined && {baseUrl: path.resolve(folder, baseUrl)}),
		...(isConfig(options.paths) && {paths: options.paths, pathsFolder: folder}),
	};
}

/** A project made only of `references`, as Vite's templates are, keeps its paths in the files that it refers to. */
function referencesOf(config: Config): string[] {
	const references = Array.isArray(config.references) ? config.references.filter(isConfig) : [];
	return references.flatMap(reference => stringsIn(reference.path)).filter(name => name.endsWith('.json'));
}

function mappingIn(configs: ConfigFiles, file: string, seen: Set<string>): PathMapping | undefined {
	const config = configs.at(file);
	if (!config || seen.has(file)) return undefined;
	seen.add(file);
	const folder = path.dirname(file);
	const referenced = referencesOf(config).map(name => path.resolve(folder, name));
	const extended = stringsIn(config.extends).flatMap(name => findExtended(configs, folder, name) ?? []);
	const inherited = [...referenced, ...extended].map(each => mappingIn(configs, each, seen));
	return Object.assign({}, ...inherited, ownMapping(config, folder));
}

/** The mapping of the folder's own `tsconfig.json` or `jsconfig.json`, with all that it extends. */
export function pathMappingIn(configs: ConfigFiles, folder: string): PathMapping | undefined {
	return firstFound(['tsconfig.json', 'jsconfig.json'], name => mappingIn(configs, path.join(folder, name), new Set()));
}

/** What the `*` of a pattern stands for in a specifier. */
function starIn(pattern: string, specifier: string): string | undefined {
	const [before = '', after] = pattern.split('*');
	if (after === undefined) return pattern === specifier ? '' : undefined;
	const fits = specifier.length >= pattern.length - 1 && specifier.startsWith(before) && specifier.endsWith(after);
	return fits ? specifier.slice(before.length, specifier.length - after.length) : undefined;
}

/** The absolute paths that a specifier can mean, in the order in which TypeScript tries them. */
export function mappedTargets({baseUrl, paths = {}, pathsFolder = ''}: PathMapping, specifier: string): string[] {
	const prefixLength = (pattern: string): number => `${pattern}*`.indexOf('*') + Number(pattern === specifier);
	const [best] = Object.keys(paths)
		.filter(pattern => starIn(pattern, specifier) !== undefined)
		.sort((a, b) => prefixLength(b) - prefixLength(a));
	const star = starIn(best ?? '', specifier) ?? '';
	const targets = stringsIn(best && paths[best]).map(target => target.replace('*', () => star));
	const mapped = targets.map(target => path.resolve(baseUrl ?? pathsFolder, target));
	return baseUrl ? [...mapped, path.join(baseUrl, specifier)] : mapped;
}
