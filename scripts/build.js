// Bundles every entry point into dist/. With --types it also writes the type declarations.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {build} from 'esbuild';
import {buildId, stampFile} from './build-id.js';
import {fasterInkText} from './ink-text.js';
import {lazyLibraries} from './lazy-libraries.js';
import {licencesOf} from './licences.js';
import {startUpPlugins} from './start-up.js';
import {writeWasm} from './wasm.js';

const entryPoints = {
	cli: 'cli.tsx',
	worker: 'source/project/parsing/worker.ts',
	checker: 'source/checker/process/worker.ts',
	index: 'source/library/index.ts',
	'short-jsdoc': 'source/compat/short-jsdoc/index.ts',
	coddoc: 'source/compat/coddoc/index.ts',
};

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));

const lazy = lazyLibraries();

function bundle(id) {
	return build({
		entryPoints,
		outdir: 'dist',
		bundle: true,
		// A dynamic import then keeps its code out of a start, and the entry points share one copy of the engine.
		splitting: true,
		format: 'esm',
		platform: 'node',
		target: 'node20.19',
		mainFields: ['module', 'main'],
		// tree-sitter is native. Of TypeScript only the client is bundled: the checker's program is found at run time.
		external: [...Object.keys(manifest.optionalDependencies), 'react-devtools-core'],
		define: {'process.env.NODE_ENV': '"production"', 'process.env.DOCWALK_BUILD_ID': JSON.stringify(id)},
		// Bundled CommonJS packages call require() for Node's own modules.
		banner: {js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);"},
		metafile: true,
		plugins: [...startUpPlugins, fasterInkText, lazy.plugin],
	});
}

/** `require()` loads the ES module itself, so both ways of loading give the same object. */
function writeCommonJsEntry(name, {isClass = false} = {}) {
	const exported = `typeof import('./types/compat/${name}/index.js', {with: {'resolution-mode': 'import'}}).default`;
	const instanceType = isClass ? 'type entry = InstanceType<typeof entry>;\n' : '';
	fs.writeFileSync(`dist/${name}.cjs`, `module.exports = require('./${name}.js').default;\n`);
	fs.writeFileSync(`dist/${name}.d.cts`, `declare const entry: ${exported};\n${instanceType}export = entry;\n`);
}

/** Type errors are for `npm run typecheck` to find; skipping the check makes an install several seconds quicker. */
function writeDeclarations() {
	const tsc = 'node_modules/typescript/bin/tsc';
	const config = 'scripts/tsconfig.declarations.json';
	execFileSync(process.execPath, [tsc, '--project', config], {stdio: 'inherit'});
}

const id = buildId();
const withTypes = process.argv.includes('--types');
fs.rmSync('dist', {recursive: true, force: true});
const {metafile} = await bundle(id);
fs.cpSync('source/render/templates', 'dist/templates', {recursive: true});
const lazyInputs = await lazy.write();
const wasmInputs = writeWasm('dist/wasm', manifest);
fs.chmodSync('dist/cli.js', 0o755);
fs.writeFileSync(
	'dist/THIRD-PARTY-LICENSES.txt',
	licencesOf([...Object.keys(metafile.inputs), ...lazyInputs, ...wasmInputs]),
);
writeCommonJsEntry('short-jsdoc', {isClass: true});
writeCommonJsEntry('coddoc');
if (withTypes) writeDeclarations();
fs.writeFileSync(stampFile, `${JSON.stringify({id, withTypes})}\n`);
