import fs from 'node:fs';
import type {Api} from '../../source/model/api.js';
import type {Project} from '../../source/project/project.js';
import {searchFor} from '../../source/search/search.js';

/** A query, and the labels of the symbols that answer it. */
type Labelled = {kind: string; query: string; wanted: string[]};

/** A query whose answer was not among the first three, and what was. */
type Miss = Labelled & {project: string; got: string[]};

const placesThatCount = 3;

function queriesOf(name: string): Labelled[] {
	const lines = fs.readFileSync(new URL(`search-queries/${name}.tsv`, import.meta.url), 'utf8').split('\n');
	return lines
		.filter(line => line !== '' && !line.startsWith('#'))
		.map(line => {
			const [kind = '', query = '', labels = ''] = line.split('\t');
			return {kind, query, wanted: labels.split(' ')};
		});
}

function firstLabels(api: Api, query: string): string[] {
	return searchFor(api)
		.complete(query, {limit: placesThatCount})
		.map(result => result.label);
}

/** Runs the model-labelled queries of `search-queries/NAME.tsv` over the project of each name. */
export function searchQuality(projects: Record<string, Pick<Project, 'api'>>) {
	const outcomes = Object.entries(projects).flatMap(([project, {api}]) =>
		queriesOf(project).map((each): Miss => ({...each, project, got: firstLabels(api, each.query)})),
	);
	const misses = outcomes.filter(({wanted, got}) => !wanted.some(label => got.includes(label)));
	const found = outcomes.length - misses.length;
	return {total: outcomes.length, found, share: found / outcomes.length, misses};
}
