import fs from 'node:fs';
import path from 'node:path';
import {afterEach, describe, expect, test, vi} from 'vitest';
import {outlineOf} from '../../../source/model/outline/outline.js';
import {runLoad} from '../../../source/project/load.js';
import {readMore} from '../../../source/project/read-more.js';
import {readPage} from '../../../source/project/read-page.js';
import {showView} from '../../../source/render/terminal/show.js';
import {lookUp} from '../../../source/search/look-up.js';
import {installed} from '../../input/packages/installed.js';
import {folderWith} from '../../support/folder.js';

const exports = {'.': './index.js', './*': './paths/*.js'};
const files = {
	'index.d.ts': `
export * from './saw.js';
export {drill as bore} from './barrel.js';
export * as glue from './glue.js';
export {Clamp} from 'vise';`,
	'saw.d.ts': `
import {Tool} from './tool.js';
import type * as options from './options.js';
export declare class Saw extends Tool {
	/** @inheritDoc */
	use(): void;
	/** Cuts, unlike {@link Lathe}. */
	cut(options: options.CutOptions, blade: import('./blade.js').Blade): void;
}`,
	'saw.js': 'export class Saw {}\n',
	'tool.d.ts': '/** Any tool. */\nexport declare class Tool {\n/** Puts it to work. */\nuse(): void;\n}',
	'tool.js': 'export class Tool {}',
	'options.d.ts':
		"import {Base} from './base.js';\nexport interface CutOptions extends Base {\n/** How deep. */\ndepth: number}",
	'base.d.ts': 'export interface Base {\n/** How fast. */\nspeed: number}',
	'blade.d.ts': 'export interface Blade {\n/** How many teeth. */\nteeth: number}',
	'barrel.d.ts': "import {drill} from './drill.js';\nexport {drill};",
	'drill.d.ts': 'export declare function drill(bit: number): void;',
	'drill.js': '/** Makes a hole.\n * @param bit Its width. */\nexport function drill(bit) {}',
	'index.js': "export * from './saw.js'; export * from './drill.js';",
	'glue.d.ts': '/** Sticks. */\nexport declare function stick(): void;',
	'paths/power.d.ts':
		"import {Saw as Hand} from '../index.js';\nexport declare class Jigsaw extends Hand {\nuse(): void}\nexport declare class Lathe {}",
	'paths/fine.d.ts': "import {Jigsaw} from './power.js';\nexport declare class Scroll extends Jigsaw {\nuse(): void}",
	'paths/again.d.ts': "export {drill} from '../drill.js';\nexport * from '../glue.js';",
	'paths/old.d.ts': '/** The old saw. */\nexport declare class Saw {}',
	'paths/plugin.d.ts':
		"export {};\ndeclare module '../saw.js' {\ninterface Saw {\n/** Added later. */\nsharpen(): void}}",
	'paths/large.d.ts': `/* ${'padding '.repeat(30_000)} */\nexport declare const large: number;`,
};

const application = () =>
	folderWith({
		...installed('kit', {exports}, files),
		...installed('vise', {}, {'index.d.ts': '/** Holds. */\nexport declare class Clamp {}'}),
	});

const load = (cwd, need?, cache = false) => runLoad({input: ['kit'], options: {cwd, cache}, need, isLazy: true});
const pageOf = (project, symbol) => showView(project, {kind: 'symbol', id: symbol.id}, {width: 100, colour: false});

async function pageOnDemand(cwd, name, cache = false) {
	const named = await load(cwd, {kind: 'name', name}, cache);
	const [symbol, other] = lookUp(named.api, name);
	expect(other).toBeUndefined();
	const project = await readPage(named, {id: symbol.id});
	return {project, page: await pageOf(project, symbol)};
}

/** The cache keeps nothing about files that have only just changed. */
function letFilesAge(): void {
	vi.useFakeTimers({toFake: ['Date'], now: Date.now() + 60_000, shouldAdvanceTime: true});
	vi.stubEnv('DOCWALK_CACHE_DIR', folderWith());
}

afterEach(() => {
	vi.useRealTimers();
	vi.unstubAllEnvs();
});

test.each([
	['Saw', ['Jigsaw', 'sharpen', 'Tool']],
	['Saw.cut', ['How deep.', 'How fast.']],
	['Saw.use', ['Puts it to work.', 'Jigsaw']],
	['Tool', ['Saw']],
	['bore', ['Makes a hole.', 'Its width.', "import {bore} from 'kit'", 'kit/again']],
	['glue.stick', ["import {glue} from 'kit'", 'kit/again']],
	['Scroll', ["from 'kit/fine'", 'Tool']],
	['Clamp', ['Holds.', "from 'kit'"]],
	['paths/old.d.ts:Saw', ['The old saw.', "from 'kit/old'"]],
])('the page of %s is the same when read on demand, read whole and read from the cache', async (name, words) => {
	const cwd = application();
	const whole = await load(cwd);
	const expected = await pageOf(whole, lookUp(whole.api, name)[0]);
	for (const word of words) expect(expected).toContain(word);

	const {project, page} = await pageOnDemand(cwd, name);
	expect(page).toBe(expected);
	expect(project.isPartial).toBe(true);
	expect(project.files).not.toContain('paths/large.d.ts');

	letFilesAge();
	await pageOnDemand(cwd, 'large', true);
	for (const _visit of ['first', 'second']) expect((await pageOnDemand(cwd, name, true)).page).toBe(expected);
	await load(cwd, undefined, true);
	expect((await pageOnDemand(cwd, name, true)).page).toBe(expected);
});

describe('snapshots', () => {
	const rowsOf = ({api}) => outlineOf(api).map(({key, label}) => `${key} ${label}`);

	test('start with the rows that the whole tree has, and each row can read what it lacks', async () => {
		const cwd = application();
		const first = await load(cwd, {kind: 'overview'});
		expect(rowsOf(first)).toEqual(rowsOf(await load(cwd)));
		for (const [label, inside] of [
			['glue', ['stick']],
			['kit/power', ['Jigsaw', 'Lathe']],
		]) {
			const rowIn = ({api}) => outlineOf(api).find(row => row.label === label);
			const larger = await readMore(first, rowIn(first).need);
			expect(
				rowIn(larger)
					.children()
					.map(row => row.label),
			).toEqual(inside);
		}
	});

	test('only grow, whatever is asked at once, and end as the whole model', async () => {
		const cwd = application();
		const first = await load(cwd, {kind: 'overview'});
		expect(await readMore(first, {kind: 'overview'})).toBe(first);
		const [whole] = await Promise.all([
			readMore(first, {kind: 'everything'}),
			readMore(first, {kind: 'name', name: 'Scroll'}),
		]);
		expect(whole.isPartial).toBeUndefined();
		expect(await readMore(first, {kind: 'name', name: 'Saw'})).toBe(whole);
		expect(JSON.stringify(whole.api.model)).toBe(JSON.stringify((await load(cwd)).api.model));
	});

	test('do not report the names that are only unread', async () => {
		expect((await load(application(), {kind: 'overview'})).api.model.diagnostics).toEqual([]);
	});
});

describe('the cache', () => {
	test('lets a second look open no file of the package', async () => {
		const cwd = application();
		letFilesAge();
		await pageOnDemand(cwd, 'Saw', true);
		const opening = vi.spyOn(fs, 'openSync');
		await pageOnDemand(cwd, 'Saw', true);
		expect(opening.mock.calls.filter(([file]) => /\.[jt]s$/.test(String(file)))).toEqual([]);
		opening.mockRestore();
	});

	test('notices a changed file and a new import path', async () => {
		const cwd = application();
		letFilesAge();
		await load(cwd, undefined, true);
		fs.writeFileSync(
			path.join(cwd, 'node_modules/kit/glue.d.ts'),
			'/** Bonds. */\nexport declare function stick(): void;',
		);
		expect((await pageOnDemand(cwd, 'glue.stick', true)).page).toContain('Bonds.');
		fs.writeFileSync(path.join(cwd, 'node_modules/kit/paths/new.d.ts'), 'export declare const fresh: 1;');
		expect((await pageOnDemand(cwd, 'fresh', true)).page).toContain("from 'kit/new'");
	});
});
