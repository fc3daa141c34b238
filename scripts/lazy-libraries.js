// The libraries behind source/input/imports/lazy-libraries.cjs each get a file of their own in dist/lazy/.
// Inside a shared chunk, V8 would scan their 700 KB on every start, which takes about 14 ms.
import {build} from 'esbuild';

const fileNameOf = specifier => specifier.replaceAll('/', '-');

/** `plugin` leaves the libraries out of a bundle. `write` then bundles each, and gives the files that went in. */
export function lazyLibraries() {
	const specifiers = new Set();
	const plugin = {
		name: 'lazy-libraries',
		setup({onResolve}) {
			onResolve({filter: /^[a-z]/}, ({path, importer}) => {
				if (!importer.endsWith('lazy-libraries.cjs')) return undefined;
				specifiers.add(path);
				return {path: `./lazy/${fileNameOf(path)}.cjs`, external: true};
			});
		},
	};
	async function write() {
		if (specifiers.size === 0) throw new Error('lazy-libraries.cjs is gone, so this step has nothing to do');
		const {metafile} = await build({
			entryPoints: Object.fromEntries([...specifiers].map(specifier => [fileNameOf(specifier), specifier])),
			outdir: 'dist/lazy',
			outExtension: {'.js': '.cjs'},
			bundle: true,
			platform: 'node',
			target: 'node20.19',
			metafile: true,
		});
		return Object.keys(metafile.inputs);
	}
	return {plugin, write};
}
