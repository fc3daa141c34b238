import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import url from 'node:url';

/** The native program of docwalk's own TypeScript, never that of the project. Rejects if it is not installed. */
export async function serverPath(): Promise<string> {
	if (process.env.DOCWALK_CHECKER) return process.env.DOCWALK_CHECKER;
	try {
		// The client is bundled, so it cannot find the program by itself. The installed package can.
		const manifest = module.createRequire(import.meta.url).resolve('typescript/package.json');
		const finder = await import(new URL('lib/getExePath.js', url.pathToFileURL(manifest)).href);
		return finder.default({fs, module, path, url});
	} catch {
		throw new Error(`TypeScript 7 for ${process.platform}-${process.arch} is not installed beside docwalk`);
	}
}
