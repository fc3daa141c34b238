import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {expect, test} from 'vitest';
import {cliFile, docwalk, environmentWith} from '../../support/cli.js';
import {folderWith} from '../../support/folder.js';

const smallHeap = {NODE_OPTIONS: '--max-old-space-size=64'};
const slow = {timeout: 180_000};

const plugin = `{name: 'marks', tags: {mark(tag, symbol) { symbol.custom.mark = tag.name; }}}`;

/** `dense.js` does not fit in the small heap. `long.js` does, but is too large for that to be taken on trust. */
const sources = () => ({
	'src/small.js': '/** @mark one */ export class Small {}',
	'src/long.js': `/** @mark two */ export class Long {}\n// ${'word '.repeat(200_000)}`,
	'src/dense.js': Array.from({length: 150_000}, (_, index) => `function f${index}(a,b){}`).join('\n'),
});

function expectOnlyDenseFileLost({symbols, diagnostics}) {
	const marks = symbols.flatMap(({name, custom}) => (custom ? `${name} ${custom.mark}` : []));
	expect(marks).toEqual(['Long two', 'Small one']);
	expect(diagnostics).toMatchObject([{file: 'dense.js', message: 'Cannot be read: parsing it ran out of memory'}]);
}

function runScript(folder, script, env = {}) {
	const library = JSON.stringify(path.join(path.dirname(cliFile), 'index.js'));
	const args = ['-e', `const {load} = require(${library}); (async () => {${script}})();`];
	return spawnSync(process.execPath, args, {cwd: folder, env: environmentWith(env), encoding: 'utf8'});
}

test("with a plugin's file loaded, a file that fills the heap costs only itself", slow, () => {
	const folder = folderWith({...sources(), 'marks.mjs': `export default ${plugin};`});
	const {stdout, status} = docwalk(folder, ['src', '--plugin', 'marks.mjs', '-f', 'json'], smallHeap);
	expect(status).toBe(0);
	expectOnlyDenseFileLost(JSON.parse(stdout));
});

test('so it does with a plugin that is only an object', slow, () => {
	const script = `console.log(JSON.stringify((await load('src', {plugins: [${plugin}]})).api.model));`;
	const {stdout, status} = runScript(folderWith(sources()), script, smallHeap);
	expect(status).toBe(0);
	expectOnlyDenseFileLost(JSON.parse(stdout));
});

test('loads that follow one another or overlap share a worker, which lets the process end', () => {
	const folder = folderWith({'a/a.js': 'export class A {}', 'b/b.js': 'export class B {}'});
	const script = `
		let workers = 0;
		process.on('worker', () => workers++);
		const names = async input => (await load(input, {cache: false})).api.symbols.at(-1).name;
		console.log(await names('a'), ...(await Promise.all([names('a'), names('b')])), workers);`;
	expect(runScript(folder, script, {DOCWALK_WORKERS: '1'})).toMatchObject({stdout: 'A A B 1\n', stderr: '', status: 0});
});
