import fs from 'node:fs';
import path from 'node:path';
import {keys} from '../support/pseudo-terminal.js';
import {sourcesOf} from './downloads.js';

/** What a key counts as. */
export type Kind = 'move' | 'jump' | 'search' | 'other';

/** One key of a tour. Each changes the screen. `sign` tells its frame from those of a search's slow passes. */
export type Press = {key: string; kind: Kind; sign?: string};

const presses = (kind: Kind, ...typed: string[]): Press[] => typed.map(key => ({key, kind}));

/** Finds a class, reads it, goes through some members, and looks at its hierarchy, references, source and base. */
const visitOf = (name: string): Press[] => [
	...presses('other', '/'),
	...[...name].map((key, index): Press => ({key, kind: 'search', sign: `/ ${name.slice(0, index + 1)}`})),
	{key: keys.enter, kind: 'jump', sign: 'q quit'},
	...presses('move', ...'jk gG', keys.tab, ...'kjljjjjkkkkh', keys.tab),
	...presses('jump', ...'t[]r[s[b'),
];

/** The public classes of three.js that have a constructor and a file of their own. */
function classNames(): string[] {
	const three = sourcesOf('three');
	const files = fs.readdirSync(three, {recursive: true, encoding: 'utf8'}).filter(file => file.endsWith('.js'));
	return files.sort().flatMap(file => {
		const {name} = path.parse(file);
		const [above = '', body] = fs.readFileSync(path.join(three, file), 'utf8').split(`\nclass ${name} `);
		return body?.includes('\n\tconstructor') && !above.includes('@private') ? name : [];
	});
}

/** Visits to so many classes, spread evenly over three.js. */
export function tourOf(visits: number): Press[] {
	const names = classNames();
	const nameAt = (visit: number): string => names[Math.floor((visit * names.length) / visits)] ?? '';
	return Array.from({length: visits}, (_, visit) => visitOf(nameAt(visit))).flat();
}
