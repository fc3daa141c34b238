import path from 'node:path';
import {foldersUpFrom} from '../files/file-names.js';
import {type ConfigFiles, stringsIn} from './config-files.js';
import {firstFound, isRelative, type Locate} from './module-files.js';
import {NodeResolver} from './node-resolver.js';
import {isInstalledPath, splitSpecifier} from './specifiers.js';

/** `name` is a config, or becomes one with `.json`. */
const locateConfig =
	(configs: ConfigFiles): Locate =>
	name =>
		[...(name.endsWith('.json') ? [name] : []), `${name}.json`].find(file => configs.at(file));

function inPackage(configs: ConfigFiles, folder: string, subpath: string): string | undefined {
	const locate = locateConfig(configs);
	if (configs.manifestIn(folder)?.exports) {
		const resolver = new NodeResolver({manifestIn: each => configs.manifestIn(each), isFolder: () => false});
		const request = {specifier: `package${subpath.slice(1)}`, fromFolder: folder, packageFolder: folder, locate};
		const exported = resolver.resolve(request, {conditions: ['require', 'types', 'node'], mainFields: []});
		if (exported) return exported;
	}
	const target = path.join(folder, subpath);
	const inFolder = [...stringsIn(configs.manifestIn(target)?.tsconfig), 'tsconfig'].map(each =>
		path.join(target, each),
	);
	return firstFound([target, ...inFolder], locate);
}

function findBase(configs: ConfigFiles, folder: string, name: string): string | undefined {
	if (isRelative(name) || path.isAbsolute(name)) {
		const target = path.resolve(folder, name);
		return firstFound([target, path.join(target, 'tsconfig')], locateConfig(configs)) ?? configs.fileAt(target);
	}
	const {name: packageName, subpath} = splitSpecifier(name);
	// A linked package's own relative paths start from where it really is.
	const candidates = [...foldersUpFrom(folder)].map(each =>
		configs.realPath(path.join(each, 'node_modules', packageName)),
	);
	return firstFound(candidates, each => inPackage(configs, each, subpath));
}

/** The file that one name in a tsconfig's `extends` means. Reports a missing one, except in an installed package. */
export function findExtended(configs: ConfigFiles, file: string, name: string): string | undefined {
	const base = findBase(configs, path.dirname(file), name.replaceAll('\\', '/'));
	if (!base && !isInstalledPath(file)) {
		const message = `Cannot find "${name}", which this file extends, so any paths that it gives are not used`;
		configs.report(file, name, {severity: 'info', code: 'missing-tsconfig', message});
	}
	return base;
}
