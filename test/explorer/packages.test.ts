import {expect, test} from 'vitest';
import {initialState, reduce} from '../../source/explorer/reducer.js';
import {projectFromSources} from '../../source/project/from-sources.js';
import {runLoad} from '../../source/project/load.js';
import {readMore} from '../../source/project/read-more.js';
import {mockRegistry} from '../input/registry/mock-registry.js';
import {folderWith} from '../support/folder.js';
import {docwalkInTerminal, keys} from '../support/terminal.js';
import {press, screenOf} from './screen.js';
import {arrivalAt, paneOn, shop} from './shop.js';

const kit = {
	'node_modules/kit/package.json': {
		name: 'kit',
		version: '3.0.0',
		exports: {'.': {types: './dist/index.d.ts'}, './power': {types: './dist/power.d.ts'}},
	},
	'node_modules/kit/README.md': '# kit\n\nTools for the shed.',
	'node_modules/kit/dist/index.d.ts':
		'/** Cuts. */ export declare class Saw {}\n/** How wide. */ export type Width = number;',
	'node_modules/kit/dist/power.d.ts':
		"import {Saw} from './index.js';\n/** Cuts fast. */ export declare class ChainSaw extends Saw {}" +
		// A small package is read whole at once.
		'\n// A long licence.'.repeat(20_000),
};

async function openKit() {
	const terminal = docwalkInTerminal(folderWith(kit), ['kit'], {rows: 30});
	await terminal.waitFor('Tools for the shed.');
	return terminal;
}

test("a package opens on its README, beside the main entry's exports and the other import paths, closed", async () => {
	const terminal = await openKit();
	expect(paneOn(terminal, 'left')).toMatch(/^ kit *\n +C Saw *\n[\s\S]*▸ kit\/power/);
	expect(paneOn(terminal, 'left')).not.toContain('dist');
	terminal.type('jjj', keys.right);
	await terminal.waitFor(() => /▾ kit\/power *\n.* C ChainSaw/.test(paneOn(terminal, 'left')));
});

test('x, t and b cross entry points, and Y copies the import line', async () => {
	const terminal = await openKit();
	terminal.type('/Saw', keys.enter, 'x');
	await arrivalAt(terminal, 'ChainSaw');
	terminal.type('Y');
	const line = "import {ChainSaw} from 'kit/power'";
	await terminal.waitFor(`Copied ${line}`);
	expect(terminal.output).toContain(Buffer.from(line).toString('base64'));
	terminal.type('t');
	await terminal.waitFor(/Saw .*\n.*└─ ChainSaw/);
	terminal.type('tb');
	await arrivalAt(terminal, 'Saw');
});

test('the first page is drawn before the rest is read, and the rest follows without a key', async () => {
	const terminal = await openKit();
	await terminal.waitFor(() => !terminal.screen.includes('still reading'));
	const frames = terminal.output.split('\u001B[?2026l');
	expect(frames.find(frame => frame.includes('Tools for the shed.'))).toContain('still reading kit…');
});

test('while a package is read in part, keys work and the screen says that results may be incomplete', async () => {
	const options = {cwd: folderWith(kit), cache: false};
	const project = await runLoad({input: ['kit'], options, need: {kind: 'overview'}});
	const searching = reduce(press(initialState(project, {columns: 100, rows: 24}), 'j'), {type: 'paste', text: 'Saw'});
	expect(screenOf(searching)).toMatch(/C Saw[\s\S]*still reading: there may be more/);
	expect(screenOf(searching)).not.toContain('ChainSaw');
	const whole = reduce(searching, {type: 'read', project: await readMore(project, {kind: 'everything'})});
	expect(screenOf(whole)).toContain('C ChainSaw');
	expect(screenOf(whole)).not.toContain('still reading');
	expect(screenOf(press(whole, 'Esc'))).toMatch(/^ kit › Saw\n/);
});

test('the footer says when files cannot be watched, for as long as that lasts', () => {
	const start = initialState(projectFromSources(shop), {columns: 100, rows: 24});
	const problem = 'Cannot watch for changes';
	const troubled = press(reduce(start, {type: 'watch-problem', problem}), 'j');
	expect(screenOf(troubled)).toContain(problem);
	expect(screenOf(reduce(troubled, {type: 'watch-problem', problem: undefined}))).not.toContain(problem);
});

test('npm: shows its progress, and then the package', async () => {
	const files = {'index.d.ts': '/** Far away. */ export declare class Remote {}', 'README.md': 'From the registry.'};
	const {env} = await mockRegistry([{name: 'remote', version: '1.0.0', files}]);
	const terminal = docwalkInTerminal(folderWith(), ['npm:remote'], {env});
	await terminal.waitFor('Fetching remote');
	await terminal.waitFor(/C Remote[\s\S]*From the registry\.|From the registry\.[\s\S]*C Remote/);
});

test('a group that turns out to be empty gives its place to a neighbour', async () => {
	const project = await runLoad({
		input: ['kit'],
		options: {cwd: folderWith(kit), cache: false},
		need: {kind: 'overview'},
	});
	const partial = press(initialState(project, {columns: 100, rows: 24}), 'G');
	expect(screenOf(partial)).toMatch(/^ kit › Not exported\n/);
	const whole = reduce(partial, {type: 'read', project: await readMore(project, {kind: 'everything'})});
	expect(screenOf(whole)).toMatch(/^ kit › kit\/power\n[\s\S]*Cuts fast\./);
});
