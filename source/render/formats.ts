import type {Formatter} from './formatter.js';

/** Each is loaded when asked for, so that JSON never waits for Handlebars. */
const formatters = new Map<string, () => Promise<Formatter>>([
	['json', async () => (await import('./json/json.js')).jsonFormatter],
	['markdown', async () => (await import('./markdown/markdown.js')).markdownFormatter],
	['html', async () => (await import('./html/html.js')).htmlFormatter],
]);

/** Every name that `formatterFor` knows. */
export const formatterNames = (): string[] => [...formatters.keys()];

/** The built-in formatter of this name. */
export const formatterFor = async (name: string): Promise<Formatter | undefined> => formatters.get(name)?.();
