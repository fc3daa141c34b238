import globals from 'globals';
import libraryTypes from './library-types.json' with {type: 'json'};

const mdn = 'https://developer.mozilla.org/docs';
const language = `${mdn}/Web/JavaScript/Reference`;
const handbook = 'https://www.typescriptlang.org/docs/handbook';

const pagesOf = (names: string, url: (name: string) => string): [string, string][] =>
	names.split(/\s+/).map(name => [name, url(name)]);
const objectPage = (name: string): string => `${language}/Global_Objects/${name}`;
const webPage = (name: string): string => `${mdn}/Web/API/${name}`;

/** The types that are written in lower case, by the language or by JSDoc convention. */
const primitives = new Map([
	...pagesOf('number integer int float double', () => objectPage('Number')),
	...pagesOf('boolean bool', () => objectPage('Boolean')),
	...pagesOf('string', () => objectPage('String')),
	...pagesOf('symbol', () => objectPage('Symbol')),
	...pagesOf('bigint', () => objectPage('BigInt')),
	...pagesOf('object', () => objectPage('Object')),
	...pagesOf('function', () => objectPage('Function')),
	...pagesOf('array', () => objectPage('Array')),
]);

/** Types that are not global values, and yet have a page of their own. */
const typesWithoutValues: [string, string][] = [
	...pagesOf(
		`Awaited Capitalize ConstructorParameters Exclude Extract InstanceType Lowercase NoInfer NonNullable Omit
		OmitThisParameter Parameters Partial Pick Readonly Record Required ReturnType ThisParameterType ThisType
		Uncapitalize Uppercase`,
		() => `${handbook}/utility-types.html`,
	),
	...pagesOf('JSX', () => `${handbook}/jsx.html`),
	...pagesOf(
		`AsyncIterable AsyncIterableIterator AsyncIteratorObject BuiltinIteratorReturn Iterable IterableIterator
		IteratorObject IteratorResult IteratorReturnResult IteratorYieldResult ArrayIterator MapIterator SetIterator`,
		() => `${language}/Iteration_protocols`,
	),
	...pagesOf(
		'AsyncFunction AsyncGenerator AsyncGeneratorFunction AsyncIterator Generator GeneratorFunction TypedArray',
		objectPage,
	),
	...pagesOf('Integer Float', () => objectPage('Number')),
	...pagesOf('Arguments', () => `${language}/Functions/arguments`),
	...pagesOf('DOMString USVString', () => objectPage('String')),
	...pagesOf('Buffer BufferEncoding', () => 'https://nodejs.org/api/buffer.html'),
	...pagesOf('NodeJS', () => 'https://nodejs.org/api/globals.html'),
];

let pages: Map<string, string> | undefined;

function pageOf(name: string): string | undefined {
	pages ??= new Map([
		...Object.keys({...globals.worker, ...globals.audioWorklet, ...globals.browser})
			.filter(each => /^[A-Z]/.test(each))
			.map(each => [each, webPage(each)] as const),
		...Object.keys(globals.builtin).map(each => [each, objectPage(each)] as const),
		...typesWithoutValues,
	]);
	return pages.get(name);
}

/** TypeScript names a built-in's helper types after it: `RequestInit`, `PromiseLike`, `ReadonlyMap`. */
const helperTypeAffix = /^Readonly|(?:Constructor|Descriptor|EventMap|Init|Like|Options)+$/;

let declaredTypes: Set<string> | undefined;

/** WebGPU's and WebXR's dictionaries and enums are not in TypeScript's libraries yet. */
const unlistedApi = /^(?:GPU|XR)[A-Z][a-z]/;

/** The page about a lower-case type such as `string`. */
export const primitiveUrl = (name: string): string | undefined => primitives.get(name);

/** The page about a name that the language or the platform provides. */
export function builtInUrl(name: string): string | undefined {
	const [first = ''] = name.replace(/^(?:globalThis|global|window)\./, '').split(/[.#]/);
	const page = pageOf(first);
	if (page) return page;
	declaredTypes ??= new Set(libraryTypes);
	if (!declaredTypes.has(first) && !unlistedApi.test(first)) return undefined;
	return (
		pageOf(first.replace(helperTypeAffix, '')) ?? `https://developer.mozilla.org/search?q=${encodeURIComponent(first)}`
	);
}
