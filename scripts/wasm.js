// Puts tree-sitter's WebAssembly build into dist/, for machines where the native one does not load.
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const runtimeFolder = 'node_modules/web-tree-sitter';

const grammarFiles = {
	'tree-sitter-javascript': ['tree-sitter-javascript.wasm'],
	'tree-sitter-typescript': ['tree-sitter-typescript.wasm', 'tree-sitter-tsx.wasm'],
};

/**
 * web-tree-sitter can only be started asynchronously, and `loadProjectSync`, `JsDocMaker` and `coddoc` cannot wait.
 * Given a compiled module, its start has nothing to wait for, so these edits only take the promises out.
 */
const synchronousStart = [
	['return async function(moduleArg = {}) {', 'return function(moduleArg = {}) {'],
	['async function createWasm() {', 'function createWasm() {'],
	[
		/if \(Module\["instantiateWasm"\]\) \{.*?return exports\d*;/s,
		'return Module["instantiateWasm"](info2, receiveInstance);',
	],
	['wasmExports = await createWasm();', 'wasmExports = createWasm();'],
	['async function initializeBinding(', 'function initializeBinding('],
	[/(Module\d* \?\?=) await /, '$1 '],
	['static async init(', 'static init('],
	['setModule(await initializeBinding(', 'setModule(initializeBinding('],
];

function edited(code, [target, replacement]) {
	const result = code.replace(target, replacement);
	if (result === code) throw new Error(`web-tree-sitter has changed: scripts/wasm.js does not find ${target}`);
	return result;
}

/**
 * Where a grammar's package is. npm drops an optional package whose native part it can neither load nor compile, so on
 * such a machine a checkout fetches it again, without its install script.
 */
function grammarFolder(name, version) {
	const spare = 'node_modules/.cache/grammars';
	const folders = ['.', spare].map(root => path.posix.join(root, 'node_modules', name));
	if (!folders.some(folder => fs.existsSync(folder))) {
		execSync(`npm install --prefix ${spare} --global=false --ignore-scripts ${name}@${version}`, {stdio: 'ignore'});
	}
	return folders.find(folder => fs.existsSync(folder));
}

/** Writes the runtime and the grammars into a folder. Returns the files that they came from, for their licences. */
export function writeWasm(folder, {optionalDependencies}) {
	const grammars = Object.entries(grammarFiles).flatMap(([name, files]) =>
		files.map(file => `${grammarFolder(name, optionalDependencies[name])}/${file}`),
	);
	const binaries = [`${runtimeFolder}/web-tree-sitter.wasm`, ...grammars];
	fs.mkdirSync(folder, {recursive: true});
	for (const file of binaries) fs.copyFileSync(file, path.join(folder, path.basename(file)));
	const runtime = fs.readFileSync(`${runtimeFolder}/web-tree-sitter.cjs`, 'utf8');
	fs.writeFileSync(path.join(folder, 'web-tree-sitter.cjs'), synchronousStart.reduce(edited, runtime));
	return binaries;
}
