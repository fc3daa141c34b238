import fs from 'node:fs';
import path from 'node:path';
import {foldersUpFrom} from '../files/file-names.js';
import {peekStats} from '../text/read-file.js';

/**
 * The real folder of the package that code in `from` would get. Links are resolved on both sides, because under pnpm a
 * package's dependencies lie beside its real folder.
 */
export function installedFolder(name: string, from: string): string | undefined {
	const starts = new Set([from, peekStats(from) ? fs.realpathSync(from) : from]);
	const candidates = [...starts].flatMap(start =>
		[...foldersUpFrom(start)].map(each => path.join(each, 'node_modules', name)),
	);
	const folder = candidates.find(each => peekStats(each)?.isDirectory());
	return folder && fs.realpathSync(folder);
}

/** The names in a folder, or none if it cannot be read. */
function namesIn(folder: string): string[] {
	try {
		return fs.readdirSync(folder);
	} catch {
		return [];
	}
}

/** The names of the packages that code in a folder can import. */
export function installedNames(from: string): string[] {
	return [...foldersUpFrom(from)].flatMap(folder => {
		const modules = path.join(folder, 'node_modules');
		const inScope = (scope: string): string[] => namesIn(path.join(modules, scope)).map(name => `${scope}/${name}`);
		return namesIn(modules).flatMap(name => (name.startsWith('@') ? inScope(name) : name.startsWith('.') ? [] : name));
	});
}
