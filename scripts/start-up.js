// esbuild plugins that put off work which dependencies do as they load. Together they halve a start's own cost.
import fs from 'node:fs';
import {builtinModules} from 'node:module';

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
				export default (...args) => (loaded ??= require('${path}').default ?? require('${path}'))(...args);`,
		}));
	},
};

/** string-width builds Unicode tables. Only its own code waits: what it imports is shared with other chunks. */
const stringWidthOnFirstCall = {
	name: 'string-width-on-first-call',
	setup({onLoad}) {
		onLoad({filter: /[\\/]string-width[\\/]index\.js$/}, ({path}) => {
			const code = fs.readFileSync(path, 'utf8');
			const imports = /^import .*;$/gm;
			const body = code.replace(imports, '').replace('export default function', 'return function');
			return {
				contents: `${code.match(imports).join('')}
					let loaded;
					export default (...args) => (loaded ??= load())(...args);
					function load() {${body}}`,
			};
		});
	},
};

/** meow sets up semver and a table of licences as it loads, for the sake of a `pkg` that docwalk never asks it for. */
const meowOnDemand = {
	name: 'meow-on-demand',
	setup({onLoad}) {
		onLoad({filter: /meow[\\/]build[\\/]dependencies\.js$/}, ({path}) => {
			const eager = '= requireNormalize();';
			const code = fs.readFileSync(path, 'utf8');
			if (!code.includes(eager)) throw new Error('meow has changed: see whether it is still slow to load');
			return {contents: code.replace(eager, '= (...args) => requireNormalize()(...args);')};
		});
	},
};

/** Ink's layout engine holds its WebAssembly as text, and would load Node's whole HTTP client to decode it. */
const yogaWithoutFetch = {
	name: 'yoga-without-fetch',
	setup({onLoad}) {
		onLoad({filter: /yoga-wasm-base64-esm\.js$/}, ({path}) => ({
			contents: `const fetch = undefined;\n${fs.readFileSync(path, 'utf8')}`,
		}));
	},
};

export const startUpPlugins = [
	builtInsByName,
	packagesOnFirstCall,
	stringWidthOnFirstCall,
	meowOnDemand,
	yogaWithoutFetch,
];
