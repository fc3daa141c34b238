// esbuild plugins that put off work which dependencies do as they load. Together they halve a start's own cost.
import {builtinModules} from 'node:module';
import {patch} from './patch.js';

/** An ES import of one of Node's modules loads all that the module could ever need. Asking for it by name does not. */
const builtInsByName = {
	name: 'built-ins-by-name',
	setup({onResolve, onLoad}) {
		onResolve({filter: new RegExp(`^(?:node:.+|${builtinModules.join('|')})$`)}, ({path}) => ({
			path: path.replace(/^(?:node:)?/, 'node:'),
			namespace: 'built-in',
			sideEffects: false,
		}));
		onLoad({filter: /./, namespace: 'built-in'}, ({path}) => ({
			contents: `module.exports = process.getBuiltinModule('${path}');`,
		}));
	},
};

/** These packages' default exports are functions that many runs never call. env-paths can throw as it loads. */
const packagesOnFirstCall = {
	name: 'packages-on-first-call',
	setup({onResolve, onLoad}) {
		onResolve({filter: /^(?:picomatch|ignore|env-paths)$/}, ({path, kind, resolveDir}) =>
			kind === 'import-statement' ? {path, namespace: 'first-call', pluginData: resolveDir} : undefined,
		);
		onLoad({filter: /./, namespace: 'first-call'}, ({path, pluginData}) => ({
			resolveDir: pluginData,
			contents: `let loaded;
				const load = () => (loaded ??= require('${path}').default ?? require('${path}'));
				export default new Proxy((...args) => load()(...args), {get: (_, name) => load()[name]});`,
		}));
	},
};

/** string-width builds Unicode tables. Only its own code waits: what it imports is shared with Ink. */
const stringWidthOnFirstCall = patch(/[\\/]string-width[\\/]index\.js$/, 'export default function', code => {
	const imports = /^import .*;$/gm;
	const body = code.replace(imports, '').replace('export default function', 'return function');
	return `${code.match(imports).join('')}
		let loaded;
		export default (...args) => (loaded ??= load())(...args);
		function load() {${body}}`;
});

/** meow sets up semver and a table of licences as it loads, for the sake of a `pkg` that docwalk never asks it for. */
const meowOnDemand = patch(/meow[\\/]build[\\/]dependencies\.js$/, '= requireNormalize();', (code, target) =>
	code.replace(target, '= (...args) => requireNormalize()(...args);'),
);

/** Ink's layout engine holds its WebAssembly as text, and would load Node's whole HTTP client to decode it. */
const yogaWithoutFetch = patch(
	/yoga-wasm-base64-esm\.js$/,
	'typeof fetch',
	code => `const fetch = undefined;\n${code}`,
);

/** Ink imports React's developer tools only when `DEV` is set, and they are not installed. */
const withoutDevTools = patch(/[\\/]ink[\\/]build[\\/]devtools\.js$/, 'react-devtools-core', () => '');

/** For every bundle. */
export const enginePlugins = [builtInsByName, packagesOnFirstCall];

/** For the packages that the command loads at its start. */
export const commandPlugins = [stringWidthOnFirstCall, meowOnDemand, yogaWithoutFetch, withoutDevTools];
