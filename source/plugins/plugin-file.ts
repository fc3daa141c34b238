import {createRequire} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {packagesMentionedIn} from '../input/files/text-heuristics.js';
import {splitSpecifier} from '../input/imports/specifiers.js';
import {installedFolder} from '../input/packages/installed.js';
import {causeOf} from '../input/text/causes.js';
import {peekText} from '../input/text/read-file.js';
import {UsageError} from '../model/usage-error.js';
import {isRecord} from '../model/value-checks.js';
import {checkPlugin} from './check-plugin.js';
import {reachableFiles} from './imported-files.js';
import type {Plugin} from './plugin.js';

const loaded = new WeakMap<Plugin, {file: string; fingerprint: string}>();

/** A cache key that changes whenever a plugin's code does. Only a plugin from `loadPlugin` has one. */
export const fingerprintOf = (plugin: Plugin): string | undefined => loaded.get(plugin)?.fingerprint;

/** The absolute path of the file that `loadPlugin` loaded a plugin from. */
export const fileOf = (plugin: Plugin): string | undefined => loaded.get(plugin)?.file;

/** The file that Node would load for a path, which may lack its extension or be a folder. */
export function moduleFileAt(target: string): string | undefined {
	try {
		return createRequire(import.meta.url).resolve(path.resolve(target));
	} catch {
		return undefined;
	}
}

/** Covers the file, the files that it names, and the versions of the packages that they import. */
function fingerprint(file: string): string {
	const files = reachableFiles([file], moduleFileAt);
	const manifests = files.flatMap(each =>
		packagesMentionedIn(each)
			.flatMap(specifier => installedFolder(splitSpecifier(specifier).name, path.dirname(each)) ?? [])
			.map(folder => path.join(folder, 'package.json')),
	);
	return JSON.stringify([...files, ...manifests].map(each => [each, peekText(each)]));
}

/** `file:line` of the first stack frame that lies in the file, or else the name as given. */
export function placeIn(error: unknown, file: string, given: string): string {
	const stack = error instanceof Error ? (error.stack ?? '') : '';
	const [, after] = stack.replaceAll(pathToFileURL(file).href, file).split(`${file}:`);
	const line = Number.parseInt(after ?? '', 10);
	return line ? `${given}:${line}` : given;
}

/** Runs an ES module or a CommonJS file, and gives its default export, or else all of its exports. */
export async function importFile(file: string, given: string): Promise<unknown> {
	try {
		const namespace = await import(pathToFileURL(file).href);
		const exported = namespace.default ?? {...namespace};
		return exported.__esModule ? (exported.default ?? exported) : exported;
	} catch (error) {
		throw new UsageError(`${placeIn(error, file, given)}: cannot be loaded: ${causeOf(error)}`);
	}
}

/** Loads the plugin that a file exports. One with no name takes its file's. */
export async function loadPlugin(given: string): Promise<Plugin> {
	const file = moduleFileAt(given);
	if (!file) throw new UsageError(`${given}: no such plugin file`);
	// Taken first, so that an edit made while the plugin loads is never cached under the new text.
	const taken = fingerprint(file);
	const exported = await importFile(file, given);
	if (!isRecord(exported) || Object.keys(exported).length === 0) {
		throw new UsageError(`${given}: a plugin file must export an object of hooks`);
	}
	const plugin = (exported.name ? exported : {...exported, name: path.basename(file)}) as Plugin;
	checkPlugin(plugin);
	loaded.set(plugin, {file, fingerprint: taken});
	return plugin;
}
