export const createResolver: typeof import('enhanced-resolve').ResolverFactory.createResolver;
export {createFilesMatcher, createPathsMatcher} from 'get-tsconfig';
export function satisfies(version: string, range: string): boolean;
export function parseYaml(text: string): unknown;
