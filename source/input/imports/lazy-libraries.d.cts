export const createResolver: typeof import('enhanced-resolve').ResolverFactory.createResolver;
export {createFilesMatcher, createPathsMatcher} from 'get-tsconfig';
export function satisfies(version: string, range: string): boolean;
export function parseYaml(text: string): unknown;
/** Makes a function that gives the targets of a subpath under some conditions. It throws for a malformed map. */
export function processExportsField(
	field: unknown,
): (subpath: string, conditions: Set<string>) => [targets: string[], key: string | null];
