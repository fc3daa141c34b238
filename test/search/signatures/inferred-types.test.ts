import {expect, test, vi} from 'vitest';
import {loadProject} from '../../../source/project/load.js';
import {typesOf} from '../../../source/project/types/type-store.js';
import {searchFor} from '../../../source/search/search.js';
import {inferTypesFor} from '../../../source/search/signatures/inferred-types.js';
import {folderWith} from '../../support/folder.js';

const sources = {
	'hen.ts': `export class Egg {}
export class Hen {
	lay() { return new Egg(); }
}
export const collect = async () => [new Hen().lay()];
export function count() { return 1; }`,
};

test('results that are left to inference are found once the checker has given them', async () => {
	const project = await loadProject([folderWith(sources)], {cache: false});
	const labels = query =>
		searchFor(project.api)
			.complete(query)
			.map(({label}) => label);
	expect(labels('-> Egg')).toEqual([]);
	expect(await inferTypesFor(project, '-> Egg')).toBeUndefined();
	expect(labels('-> Egg')).toEqual(['Hen#lay', 'collect']);
	expect(labels('-> Promise<Egg[]>')).toEqual(['collect']);
});

test('a search for a name asks the checker nothing', async () => {
	const project = await loadProject([folderWith(sources)], {cache: false});
	const resultTypesOf = vi.spyOn(typesOf(project), 'resultTypesOf');
	await inferTypesFor(project, 'Egg');
	expect(resultTypesOf).not.toHaveBeenCalled();
});
