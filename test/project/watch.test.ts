import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {loadProject} from '../../source/project/load.js';
import {watchProject} from '../../source/project/watch.js';
import {folderWith, writeTree} from '../support/folder.js';

const declaring = (name: string) => `export class ${name} {}`;

/** `meanwhile` runs between the load and the start of the watch. */
async function watched(given = '.', meanwhile = (_root: string) => {}) {
	const root = path.join(folderWith({'p/a.js': declaring('A'), 'p/sub/b.js': declaring('B')}), 'p');
	let latest = await loadProject([path.join(root, given)], {cache: false});
	meanwhile(root);
	onTestFinished(
		watchProject(latest, project => {
			latest = project;
		}),
	);
	const classes = () => latest.api.symbols.filter(symbol => symbol.kind === 'class').map(symbol => symbol.name);
	return {root, becomes: (names: string[]) => expect.poll(classes, {timeout: 20_000}).toEqual(names)};
}

test('saving, adding and deleting each update the project', async () => {
	const {root, becomes} = await watched();
	writeTree(root, {'sub/b.js': declaring('Saved')});
	await becomes(['A', 'Saved']);
	writeTree(root, {'sub/new/deep/c.js': declaring('C')});
	await becomes(['A', 'Saved', 'C']);
	writeTree(root, {'sub/new/deep/c.js': declaring('Again')});
	await becomes(['A', 'Saved', 'Again']);
	fs.rmSync(path.join(root, 'sub'), {recursive: true});
	await becomes(['A']);
});

test('a single file is followed through saves by renaming', async () => {
	const {root, becomes} = await watched('a.js');
	for (const name of ['First', 'Second']) {
		writeTree(root, {draft: declaring(name)});
		fs.renameSync(path.join(root, 'draft'), path.join(root, 'a.js'));
		await becomes([name]);
	}
});

test('a save made before the watch began is not missed', async () => {
	const {becomes} = await watched('.', root => writeTree(root, {'a.js': declaring('Early')}));
	await becomes(['Early', 'B']);
});

test('a folder that is removed and made again is still watched', async () => {
	const {root, becomes} = await watched();
	fs.rmSync(root, {recursive: true});
	writeTree(root, {'a.js': declaring('Rebuilt')});
	await becomes(['Rebuilt']);
	writeTree(root, {'a.js': declaring('Edited')});
	await becomes(['Edited']);
});

test('a change to .gitignore changes what is read', async () => {
	const {root, becomes} = await watched();
	writeTree(root, {'.gitignore': 'sub'});
	await becomes(['A']);
});
