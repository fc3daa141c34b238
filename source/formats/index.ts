import type {Formatter} from './formatter.js';

/** Each is loaded when asked for, so that JSON never waits for Handlebars. */
const builtIn = new Map<string, () => Promise<Formatter>>([
	['json', async () => (await import('./json.js')).jsonFormatter],
	['markdown', async () => (await import('./markdown/markdown.js')).markdownFormatter],
	['html', async () => (await import('./html/html.js')).htmlFormatter],
]);

type FormatterSource = {formatters?: Record<string, Formatter>};

const formattersOf = (plugins: readonly FormatterSource[]): Map<string, Formatter> =>
	new Map(plugins.flatMap(plugin => Object.entries(plugin.formatters ?? {})));

/** Every name that `formatterFor` knows. */
export function formatterNames(plugins: readonly FormatterSource[] = []): string[] {
	return [...new Set([...builtIn.keys(), ...formattersOf(plugins).keys()])];
}

/** The formatter of this name. A plugin's replaces a built-in one, and a later plugin's an earlier one's. */
export async function formatterFor(
	name: string,
	plugins: readonly FormatterSource[] = [],
): Promise<Formatter | undefined> {
	return formattersOf(plugins).get(name) ?? builtIn.get(name)?.();
}
