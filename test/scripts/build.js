// Bundles every entry point into dist/. With --types it also writes the type declarations.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import {build} from 'esbuild';
import {buildId, stampFile} from './build-id.js';
import {chunkScript} from './chunk-script.js';
import {licencesOf} from './licences.js';
import {startUpPlugins} from './start-up.js';

const entryPoints = {
	worker: 'source/project/worker.ts',
	index: 'source/library/index.ts',
	'short-jsdoc': 'source/compat/short-jsdoc/index.ts',
	coddoc: 'source/compat/coddoc/index.ts',
};

const optionsFor = (id, meta) => ({
	bundle: true,
	// A dynamic import then keeps its code out of a start, and the entry points share one copy of the engine.
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20.19',
	mainFields: ['module', 'main'],
	external: ['tree-sitter*', 'react-devtools-core'],
	define: {
		'process.env.NODE_ENV': '"production"',
		'process.env.DOCWALK_BUILD_ID': JSON.stringify(id),
		'import.meta': meta,
	},
	// Bundled CommonJS packages call require() for Node's own modules.
	banner: {js: `const require = process.getBuiltinModule('node:module').createRequire(${meta}.url);`},
	metafile: true,
	plugins: startUpPlugins,
});

const bundleModules = id => build({...optionsFor(id, 'import.meta'), entryPoints, outdir: 'dist'});

function bundleLauncher(id) {
	const place = {entryPoints: ['source/commands/launch.ts'], outfile: 'dist/cli.js', splitting: false};
	return build({...optionsFor(id, 'import.meta'), ...place});
}

async function bundleCommand(id) {
	const place = {entryPoints: ['cli.tsx'], outdir: 'dist/command', write: false};
	const result = await build({...optionsFor(id, 'importMeta'), ...place});
	fs.mkdirSync(place.outdir, {recursive: true});
	for (const {path, text} of result.outputFiles) fs.writeFileSync(path, chunkScript(text));
	return result;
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
	const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
	const config = 'test/scripts/tsconfig.declarations.json';
	execFileSync(process.execPath, [tsc, '--project', config], {stdio: 'inherit'});
}

const id = buildId();
const withTypes = process.argv.includes('--types');
fs.rmSync('dist', {recursive: true, force: true});
const results = await Promise.all([bundleModules(id), bundleLauncher(id), bundleCommand(id)]);
const bundledFiles = results.flatMap(({metafile}) => Object.keys(metafile.inputs));
fs.cpSync('source/formats/templates', 'dist/templates', {recursive: true});
fs.chmodSync('dist/cli.js', 0o755);
fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundledFiles));
writeCommonJsEntry('short-jsdoc', {isClass: true});
writeCommonJsEntry('coddoc');
if (withTypes) writeDeclarations();
fs.writeFileSync(stampFile, `${JSON.stringify({id, withTypes})}\n`);
