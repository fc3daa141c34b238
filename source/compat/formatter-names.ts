import type {Plugin} from '../annotations/plugin.js';
import type {Formatter} from '../formats/formatter.js';
import {formatterFor, formatterNames} from '../formats/index.js';

/** Loaded when asked for, because they bring the parser with them. */
const older = new Map<string, () => Promise<Formatter>>([
	['ast', async () => (await import('./formatters.js')).astFormatter],
	['tree', async () => (await import('./formatters.js')).treeFormatter],
]);

/** Every name that `anyFormatterFor` knows. */
export const anyFormatterNames = (plugins: Plugin[]): string[] => [
	...new Set([...formatterNames(plugins), ...older.keys()]),
];

/** The formatter of this name: a plugin's, a built-in one, or one of the older tools'. */
export async function anyFormatterFor(name: string, plugins: Plugin[]): Promise<Formatter | undefined> {
	return (await formatterFor(name, plugins)) ?? older.get(name)?.();
}
