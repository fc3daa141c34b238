import fs from 'node:fs';
import path from 'node:path';
import {loadProject} from '../../source/project/load.js';
import {searchFor} from '../../source/search/search.js';
import {installed, versions} from './downloads.js';
import type {Row} from './figures.js';

/** A query, and the labels of the symbols that answer it. */
type Labelled = {query: string; wanted: string[]};

/** Each has its queries in `search-queries/`. `part` is what is read of it. */
const packages = [
	{name: 'three', version: versions.three, part: 'src'},
	{name: 'phaser', version: versions.phaser, part: 'src'},
	{name: 'rxjs', version: '7.8.2', part: 'src'},
	{name: 'lodash', version: '4.17.21', part: 'lodash.js'},
	{name: 'mongoose', version: '8.9.5', part: 'lib'},
	{name: '@types/node', version: '20.19.0', part: '.'},
	{name: 'ol', version: '10.3.1', part: '.'},
	{name: 'luxon', version: '3.5.0', part: 'src'},
	{name: 'immutable', version: '5.0.3', part: 'dist/immutable.d.ts'},
	{name: 'matter-js', version: '0.20.0', part: 'src'},
	{name: 'pixi.js', version: '8.6.6', part: '.'},
	{name: 'date-fns', version: '4.1.0', part: '.'},
	{name: 'prosemirror-model', version: '1.24.1', part: 'src'},
	{name: 'playwright-core', version: '1.66.1', part: 'types/types.d.ts'},
];

const placesThatCount = 3;

function queriesOf(name: string): Labelled[] {
	const file = new URL(`search-queries/${name.replace('@', '').replace('/', '-')}.tsv`, import.meta.url);
	const lines = fs.readFileSync(file, 'utf8').split('\n');
	return lines
		.filter(line => line !== '' && !line.startsWith('#'))
		.map(line => {
			const [, query = '', labels = ''] = line.split('\t');
			return {query, wanted: labels.split(' ')};
		});
}

/** How many of the model-labelled queries do not find their symbol in the first three. Names each on standard error. */
export async function* searchQualityRows(): AsyncIterable<Row> {
	let [asked, missed] = [0, 0];
	for (const {name, version, part} of packages) {
		const {api} = await loadProject([path.join(installed(name, version), part)], {cache: false});
		for (const {query, wanted} of queriesOf(name)) {
			const results = searchFor(api).complete(query, {limit: placesThatCount});
			const labels = results.map(result => result.label);
			asked++;
			if (wanted.some(label => labels.includes(label))) continue;
			missed++;
			console.error(
				`${name}: "${query}" should find ${wanted.join(' or ')}, and finds ${labels.join(', ') || 'nothing'}`,
			);
		}
	}
	const work = `searches of ${packages.length} packages with the wanted symbol not in the first three`;
	yield {work, unit: 'queries', ours: missed, peer: 'all that were asked', theirs: asked, target: 0.05};
}
