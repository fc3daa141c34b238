import fs from 'node:fs';
import path from 'node:path';

/** The path of a folder's README, whatever its letter case. Markdown is preferred, and a link is never followed. */
export function findReadme(folder: string): string | undefined {
	try {
		const names = fs.readdirSync(folder, {withFileTypes: true}).flatMap(entry => (entry.isFile() ? entry.name : []));
		const name =
			names.find(each => /^readme\.(?:md|markdown)$/i.test(each)) ??
			names.find(each => /^readme(?:\.txt)?$/i.test(each));
		return name && path.join(folder, name);
	} catch {
		return undefined;
	}
}
