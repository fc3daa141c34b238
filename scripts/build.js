// Bundles every entry point into dist/. With --types it also writes the type declarations.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {build} from 'esbuild';
import {buildId, stampFile} from './build-id.js';
import {fasterInkText} from './ink-text.js';
import {lazyLibraries} from './lazy-libraries.js';
import {licencesOf} from './licences.js';
import {commandPlugins, enginePlugins} from './start-up.js';
import {writeWasm} from './wasm.js';

/** These share their chunks, so that a program that imports several gets one copy of the engine. */
const libraries = {
	index: 'source/library/index.ts',
	'short-jsdoc': 'source/compat/short-jsdoc/index.ts',
	coddoc: 'source/compat/coddoc/index.ts',
};

/**
 * Each of these is one file, because Node takes longer to load a hundred chunks than V8 takes to skip unused code. A
 * module behind a dynamic import still runs only when it is imported.
 */
const programs = {
	command: 'source/cli/main.ts',
	worker: 'source/project/parsing/worker.ts',
	checker: 'source/checker/process/worker.ts',
};

const manifest = JSON.parse(fs.readFileSync('package.json', 'utf8'));
const id = buildId();
const lazy = lazyLibraries();

const commonOptions = {
	outdir: 'dist',
	bundle: true,
	format: 'esm',
	platform: 'node',
	target: 'node20.19',
	mainFields: ['module', 'main'],
	// tree-sitter is native. Of TypeScript only the client is bundled: the checker's program is found at run time.
	external: Object.keys(manifest.optionalDependencies),
	define: {'process.env.NODE_ENV': '"production"', 'process.env.DOCWALK_BUILD_ID': JSON.stringify(id)},
	// Bundled CommonJS packages call require() for Node's own modules.
	banner: {js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);"},
	metafile: true,
};

/** Leaves the command out of `cli.tsx`, which must turn on the compile cache before Node compiles the command. */
const commandApart = {
	name: 'command-apart',
	setup: ({onResolve}) => onResolve({filter: /cli\/main\.js$/}, () => ({path: './command.js', external: true})),
};

/** Writes the bundles, and gives the files that went into them. */
async function bundle() {
	const plugins = [...enginePlugins, lazy.plugin];
	const results = await Promise.all([
		build({...commonOptions, entryPoints: {cli: 'cli.tsx'}, plugins: [commandApart]}),
		build({...commonOptions, entryPoints: libraries, splitting: true, plugins}),
		build({
			...commonOptions,
			entryPoints: programs,
			minifyWhitespace: true,
			lineLimit: 200,
			plugins: [...plugins, ...commandPlugins, fasterInkText],
		}),
	]);
	return results.flatMap(({metafile}) => Object.keys(metafile.inputs));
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

const withTypes = process.argv.includes('--types');
fs.rmSync('dist', {recursive: true, force: true});
const bundledInputs = await bundle();
fs.cpSync('source/render/templates', 'dist/templates', {recursive: true});
const lazyInputs = await lazy.write();
const wasmInputs = writeWasm('dist/wasm', manifest);
fs.chmodSync('dist/cli.js', 0o755);
fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf([...bundledInputs, ...lazyInputs, ...wasmInputs]));
writeCommonJsEntry('short-jsdoc', {isClass: true});
writeCommonJsEntry('coddoc');
if (withTypes) writeDeclarations();
fs.writeFileSync(stampFile, `${JSON.stringify({id, withTypes})}\n`);
