import type {AsyncFormatter, Formatter} from './formatter.js';

/** Each is loaded when asked for, so that JSON never waits for Handlebars. */
const formatters = new Map<string, () => Promise<Formatter>>([
	['json', async () => (await import('./json/json.js')).jsonFormatter],
	['markdown', async () => (await import('./markdown/markdown.js')).markdownFormatter],
	['html', async () => (await import('./html/html.js')).htmlFormatter],
]);

/** Every name that `formatterFor` knows. */
export const formatterNames = (): string[] => [...formatters.keys()];

/** The built-in formatter of this name. Where the format shows types, it waits for the checker to work them out. */
export async function formatterFor(name: string): Promise<AsyncFormatter | undefined> {
	const formatter = await formatters.get(name)?.();
	return formatter?.generateWithTypes ? {generate: formatter.generateWithTypes} : formatter;
}
