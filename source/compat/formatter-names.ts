import {causeOf} from '../input/text/causes.js';
import type {Plugin} from '../plugins/plugin.js';
import type {Project} from '../project/project.js';
import {formatterFor, formatterNames} from '../render/formats.js';
import type {FormatOptions, Formatter} from '../render/formatter.js';

/** A built-in formatter or a plugin's. A plugin's may be asynchronous. */
export type AnyFormatter = {generate(project: Project, options?: FormatOptions): string | Promise<string>};

/** Loaded when asked for, because they bring the parser with them. */
const older = new Map<string, () => Promise<Formatter>>([
	['ast', async () => (await import('./formatters.js')).astFormatter],
	['tree', async () => (await import('./formatters.js')).treeFormatter],
]);

/** The formatter of the last plugin that has one of this name. A failure names the plugin. */
function pluginFormatterFor(name: string, plugins: Plugin[]): AnyFormatter | undefined {
	const plugin = plugins.findLast(({formatters = {}}) => Object.hasOwn(formatters, name));
	if (!plugin) return undefined;
	return {
		async generate(project) {
			try {
				const text = await plugin.formatters?.[name]?.generate(project);
				if (typeof text !== 'string') throw new TypeError('generate must return a string');
				return text;
			} catch (error) {
				throw new Error(`plugin "${plugin.name}" failed: ${causeOf(error)}`, {cause: error});
			}
		},
	};
}

/** Every name that `anyFormatterFor` knows. */
export function anyFormatterNames(plugins: Plugin[]): string[] {
	const added = plugins.flatMap(({formatters = {}}) => Object.keys(formatters));
	return [...new Set([...formatterNames(), ...older.keys(), ...added])];
}

/** The formatter of this name: a plugin's, a built-in one, or one of the older tools'. */
export async function anyFormatterFor(name: string, plugins: Plugin[]): Promise<AnyFormatter | undefined> {
	return pluginFormatterFor(name, plugins) ?? (await formatterFor(name)) ?? older.get(name)?.();
}
