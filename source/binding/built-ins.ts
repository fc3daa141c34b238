import globals from 'globals';

const mdn = 'https://developer.mozilla.org/docs';
const language = `${mdn}/Web/JavaScript/Reference`;
const handbook = 'https://www.typescriptlang.org/docs/handbook';

const pagesOf = (names: string, url: (name: string) => string): [string, string][] =>
	names.split(/\s+/).map(name => [name, url(name)]);
const objectPage = (name: string): string => `${language}/Global_Objects/${name}`;
const webPage = (name: string): string => `${mdn}/Web/API/${name}`;

/** The types that are written in lower case, by the language or by long habit. */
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

/** Types that exist in TypeScript's libraries or in the specifications, but are no global value. */
const typesWithoutValues: [string, string][] = [
	...pagesOf(
		`Awaited Capitalize ConstructorParameters Exclude Extract InstanceType Lowercase NoInfer NonNullable Omit
		OmitThisParameter Parameters Partial Pick Readonly Record Required ReturnType ThisParameterType ThisType
		Uncapitalize Uppercase`,
		() => `${handbook}/utility-types.html`,
	),
	...pagesOf(
		'ClassDecorator MethodDecorator ParameterDecorator PropertyDecorator',
		() => `${handbook}/decorators.html`,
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
	...pagesOf('ConcatArray FlatArray', () => objectPage('Array')),
	...pagesOf('Integer Float', () => objectPage('Number')),
	...pagesOf('CallableFunction NewableFunction', () => objectPage('Function')),
	...pagesOf('PropertyDescriptor PropertyDescriptorMap PropertyKey TypedPropertyDescriptor', () =>
		objectPage('Object/defineProperty'),
	),
	...pagesOf('PromiseFulfilledResult PromiseRejectedResult PromiseSettledResult', () =>
		objectPage('Promise/allSettled'),
	),
	...pagesOf('RegExpExecArray RegExpMatchArray', () => objectPage('RegExp/exec')),
	...pagesOf('AllowSharedBufferSource ArrayBufferView BufferSource', () => objectPage('TypedArray')),
	...pagesOf('AsyncDisposable Disposable', () => objectPage('Symbol/dispose')),
	...pagesOf('Arguments IArguments', () => `${language}/Functions/arguments`),
	...pagesOf('TemplateStringsArray', () => `${language}/Template_literals`),
	...pagesOf('ImportMeta', () => `${language}/Operators/import.meta`),
	...pagesOf('WeakKey', () => objectPage('WeakMap')),
	...pagesOf('DOMString USVString', () => objectPage('String')),
	...pagesOf('DOMHighResTimeStamp Console', webPage),
	...pagesOf('Transferable', () => webPage('Web_Workers_API/Transferable_objects')),
	...pagesOf(
		'AddEventListenerOptions EventListener EventListenerObject EventListenerOptions EventListenerOrEventListenerObject',
		() => webPage('EventTarget/addEventListener'),
	),
	...pagesOf('FrameRequestCallback', () => webPage('Window/requestAnimationFrame')),
	...pagesOf('CanvasImageSource', () => webPage('CanvasRenderingContext2D/drawImage')),
	...pagesOf('ChildNode ParentNode', () => webPage('Node')),
	...pagesOf('BodyInit', () => webPage('RequestInit')),
	...pagesOf(
		'GLbitfield GLboolean GLbyte GLclampf GLenum GLfloat GLint GLintptr GLshort GLsizei GLsizeiptr GLubyte GLuint GLushort TexImageSource',
		() => webPage('WebGL_API/Types'),
	),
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

/** TypeScript names a built-in's companions after it: `RequestInit`, `PromiseLike`, `ReadonlyMap`. */
const companion = /^Readonly|(?:Constructor|Descriptor|EventMap|Handler|Info|Init|Like|Of|Options|Part|TagNameMap)$/;

/** The page about a lower-case type such as `string`. */
export const primitiveUrl = (name: string): string | undefined => primitives.get(name);

/** The page about a name that the language or the platform provides. */
export function builtInUrl(name: string): string | undefined {
	const [first = ''] = name.replace(/^(?:globalThis|window)\./, '').split(/[.#]/);
	return pageOf(first) ?? pageOf(first.replace(companion, ''));
}
