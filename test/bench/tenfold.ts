import fs from 'node:fs';
import path from 'node:path';
import {madeOnce, sourcesOf, versions} from './downloads.js';

const suffixes = ['', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J'];

/** Names with a capital in them. Plain words are left, since keywords and prose are among them. */
const name = /(?<![@\w])(?=[a-z_]*[A-Z])\w{3,}/g;

const builtIns = new Set([globalThis, Object, Object.prototype].flatMap(each => Object.getOwnPropertyNames(each)));

const renamed = (text: string, suffix: string): string =>
	text.replace(name, found => (builtIns.has(found) ? found : found + suffix));

/** Ten copies of three.js. In nine, the names of files, classes and members end in a letter of their own. */
export function tenfoldSources(): string {
	const sources = sourcesOf('three');
	const files = fs.readdirSync(sources, {recursive: true, encoding: 'utf8'}).filter(file => file.endsWith('.js'));
	return madeOnce(`tenfold-${versions.three}`, folder => {
		for (const file of files) {
			const text = fs.readFileSync(path.join(sources, file), 'utf8');
			for (const [index, suffix] of suffixes.entries()) {
				const copy = path.join(folder, `copy${index}`, renamed(file, suffix));
				fs.mkdirSync(path.dirname(copy), {recursive: true});
				fs.writeFileSync(copy, renamed(text, suffix));
			}
		}
	});
}
