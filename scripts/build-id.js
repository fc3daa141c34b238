import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const filesUnder = folder =>
	fs
		.readdirSync(folder, {recursive: true, withFileTypes: true})
		.filter(entry => entry.isFile())
		.map(entry => path.join(entry.parentPath, entry.name));

/** Where a finished build records its id, and whether it has declarations. */
export const stampFile = 'dist/build.json';

/** A digest of all that goes into dist/. The cache is keyed on it, and it tells whether dist/ is up to date. */
export function buildId() {
	const files = ['cli.tsx', 'package.json', 'package-lock.json', ...filesUnder('source'), ...filesUnder('scripts')];
	const hash = createHash('sha1');
	for (const file of files.filter(each => fs.existsSync(each)).sort()) {
		hash.update(`${file}\0`).update(fs.readFileSync(file));
	}
	return hash.digest('hex');
}
