// Bundles every entry point into dist/. With --types it also writes the type declarations.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {build} from 'esbuild';

const entries = {
	cli: 'cli.tsx',
	worker: 'source/project/worker.ts',
	index: 'source/library/index.ts',
	'short-jsdoc': 'source/compat/short-jsdoc/index.ts',
	coddoc: 'source/compat/coddoc/index.ts',
};

fs.rmSync('dist', {recursive: true, force: true});
await build({
	entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => fs.existsSync(file))),
	outdir: 'dist',
	bundle: true,
	splitting: true,
	format: 'esm',
	platform: 'node',
	mainFields: ['module', 'main'],
	target: 'node20.19',
	external: ['tree-sitter*', 'react-devtools-core'],
	define: {'process.env.NODE_ENV': '"production"'},
	loader: {'.hbs': 'text', '.css': 'text'},
	banner: {
		js: "import {createRequire as bundleRequire} from 'node:module'; const require = bundleRequire(import.meta.url);",
	},
});
if (process.argv.includes('--types')) {
	execFileSync('npx', ['tsc', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types']);
}
