import fs from 'node:fs';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {expect, onTestFinished, test, vi} from 'vitest';
import {loadProject} from '../../../source/project/load.js';
import {watchProject} from '../../../source/project/watch/watch.js';
import {folderWith, type Tree, writeTree} from '../../support/folder.js';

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

/** Watches `app/src` in a tree. `becomes` waits until a value that is read from the latest project is as given. */
async function watchedTree(tree: Tree) {
	const top = folderWith(tree);
	let latest = await loadProject([path.join(top, 'app/src')], {cache: false});
	const problems: (string | undefined)[] = [];
	const onChange = project => {
		latest = project;
	};
	onTestFinished(watchProject(latest, onChange, problem => problems.push(problem)));
	// Files made just before a load cause one more, which must not be what sees the test's change.
	await setTimeout(400);
	const becomes = (read, value) => expect.poll(() => read(latest.api.symbols.at(-1)), {timeout: 20_000}).toEqual(value);
	return {top, problems, becomes};
}

const nameOf = symbol => symbol.name;

test('a folder whose parent is deleted and slowly built again is still watched, and says so meanwhile', async () => {
	const {top, problems, becomes} = await watchedTree({'app/src/a.js': declaring('A')});
	fs.rmSync(path.join(top, 'app'), {recursive: true});
	await expect.poll(() => problems[0], {timeout: 20_000}).toMatch(/^Showing the last version that could be read/);
	fs.mkdirSync(path.join(top, 'app/src/new'), {recursive: true});
	await setTimeout(300);
	writeTree(top, {'app/src/new/a.js': declaring('Rebuilt')});
	await becomes(nameOf, 'Rebuilt');
	expect(problems.at(-1)).toBeUndefined();
	writeTree(top, {'app/src/new/a.js': declaring('Edited')});
	await becomes(nameOf, 'Edited');
});

test('a tsconfig above the folder is watched before it exists, and so is what it extends', async () => {
	const {top, becomes} = await watchedTree({
		'app/src/a.ts': declaring('A'),
		'app/src/b.ts': "import {A} from '@/a';\nexport class B extends A {}",
		'config/base.json': {compilerOptions: {paths: {'@/*': ['../app/src/*']}}},
	});
	const baseOf = symbol => symbol.extends[0].links[0].target;
	writeTree(top, {'app/tsconfig.json': {extends: '../config/base.json'}});
	await becomes(baseOf, 'a.ts:A');
	await setTimeout(400);
	writeTree(top, {'config/base.json': {}});
	await becomes(baseOf, undefined);
});

test("a link's target is watched", async () => {
	const {top, becomes} = await watchedTree({
		'shared/a.js': declaring('A'),
		'app/src/a.js': {link: '../../shared/a.js'},
	});
	writeTree(top, {'shared/a.js': declaring('Edited')});
	await becomes(nameOf, 'Edited');
});

test('an included document is watched, even before it exists', async () => {
	const {top, becomes} = await watchedTree({
		'app/src/a.js': `/** @includeDoc [Guide] docs/guide.md */\n${declaring('A')}`,
	});
	for (const text of ['First', 'Second']) {
		writeTree(top, {'app/src/docs/guide.md': text});
		await becomes(symbol => symbol.tags[0].content, text);
		await setTimeout(400);
	}
});

test('when the system has no watches left, that is reported', async () => {
	const watch = vi.spyOn(fs, 'watch').mockImplementation(() => {
		throw Object.assign(new Error('no space'), {code: 'ENOSPC'});
	});
	onTestFinished(() => watch.mockRestore());
	const {problems} = await watchedTree({'app/src/a.js': declaring('A')});
	expect(problems).toEqual(["Not watching for changes: the system's limit on watched folders is reached"]);
});
