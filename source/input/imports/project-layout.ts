import path from 'node:path';
import {isRecord} from '../../model/value-checks.js';
import {foldersUpFrom} from '../files/file-names.js';
import {type Config, type ConfigFiles, stringIn} from './config-files.js';
import type {FileSystemHost} from './node-resolver.js';
import {splitSpecifier} from './specifiers.js';
import {Tsconfigs} from './tsconfigs.js';

/** The fields of a `package.json` that list other packages. */
export const dependencyFields = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];

function rangeOf(manifest: Config, name: string): string {
	const lists = dependencyFields.map(field => manifest[field]).filter(isRecord);
	return lists.map(list => stringIn(list[name])).find(Boolean) ?? '';
}

/**
 * The folders of a project's files and those above them, with their `package.json` and tsconfig files. All of those are
 * read at once and no other ever is, so the cache can tell whether imports would resolve as they did.
 */
export class ProjectLayout implements FileSystemHost {
	readonly tsconfigs: Tsconfigs;
	readonly #manifests = new Map<string, Config | undefined>();
	readonly #packages = new Map<string, string>();

	/** @param folders Absolute. Of two packages with one name, that of the earlier folder is preferred. */
	constructor(folders: Iterable<string>, configs: ConfigFiles) {
		this.tsconfigs = new Tsconfigs(configs);
		for (const folder of folders) {
			this.#add(folder, configs);
			this.tsconfigs.around(folder);
		}
	}

	manifestIn(folder: string): Config | undefined {
		return this.#manifests.get(folder);
	}

	isFolder(folder: string): boolean {
		return this.#manifests.has(folder);
	}

	/** The package of the project that a name means. A workspace's packages find each other even if not installed. */
	packageFolder(name: string, fromFolder: string): string | undefined {
		for (const folder of foldersUpFrom(fromFolder)) {
			const installed = path.join(folder, 'node_modules', name);
			if (this.isFolder(installed)) return installed;
			const manifest = this.manifestIn(folder);
			const found = manifest && (manifest.name === name ? folder : this.#linkedAs(rangeOf(manifest, name), folder));
			if (found) return found;
		}
		return this.#packages.get(name);
	}

	/** A dependency can go by another name than its own: `"ui": "workspace:@acme/ui@*"` or `"ui": "file:../ui"`. */
	#linkedAs(range: string, folder: string): string | undefined {
		const [, protocol, target = ''] = /^(workspace|file|link|portal):(.+)/.exec(range) ?? [];
		if (!protocol) return undefined;
		if (protocol === 'workspace' && !target.startsWith('.')) {
			return this.#packages.get(splitSpecifier(target.replace(/(?<=.)@.*/, '')).name);
		}
		const linked = path.resolve(folder, target);
		return this.isFolder(linked) ? linked : undefined;
	}

	#add(folder: string, configs: ConfigFiles): void {
		if (this.#manifests.has(folder)) return;
		const parent = path.dirname(folder);
		// An installed package has nothing to do with the project that installed it.
		if (parent !== folder && path.basename(folder) !== 'node_modules') this.#add(parent, configs);
		const manifest = configs.manifestIn(folder);
		this.#manifests.set(folder, manifest);
		const name = stringIn(manifest?.name);
		if (name && !this.#packages.has(name)) this.#packages.set(name, folder);
	}
}
