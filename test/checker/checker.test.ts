import {execFileSync, spawn} from 'node:child_process';
import {afterEach, beforeEach, expect, onTestFinished, test, vi} from 'vitest';
import {checker} from '../../source/checker/checker.js';
import {typesOf} from '../../source/project/types/type-store.js';
import {folderWith} from '../support/folder.js';
import {hostileType, projectWith, questionAbout} from './ask.js';

const library = new URL('../../dist/index.js', import.meta.url).href;

/** The running processes below one, each as its id and its command. */
function descendantsOf(parent) {
	const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], {encoding: 'utf8'}).trim().split('\n');
	const all = rows.map(row => row.trim().split(/\s+/)).filter(([, , state]) => !state.startsWith('Z'));
	const below = id =>
		all.flatMap(([pid, ppid, , ...args]) =>
			ppid === String(id) ? [{pid: Number(pid), command: args.join(' ')}, ...below(pid)] : [],
		);
	return below(parent);
}

const checkersOf = parent => descendantsOf(parent).filter(({command}) => /checker\.js|tsc --api/.test(command));
const isRunning = pid => descendantsOf(0).some(each => each.pid === pid);

async function startedBy(parent) {
	await expect.poll(() => checkersOf(parent).length, {timeout: 30_000}).toBe(2);
	return checkersOf(parent);
}

async function setUp() {
	const project = await projectWith({'hostile.ts': hostileType, 'tame.ts': 'export const tame = {a: 1};'});
	const [hostile, tame] = await Promise.all(['Hostile', 'tame'].map(name => questionAbout(project, name)));
	return {store: typesOf(project), hostile, tame};
}

beforeEach(async () => {
	checker.stop();
	await expect.poll(() => checkersOf(process.pid), {timeout: 30_000}).toEqual([]);
});
afterEach(() => vi.unstubAllEnvs());

test('a type that passes the time limit fails alone, with the reason', async () => {
	vi.stubEnv('DOCWALK_CHECKER_SECONDS', '6');
	const {store, hostile, tame} = await setUp();
	const [first, second] = await Promise.all([store.ask(hostile), store.ask(tame)]);
	expect(first.failure).toEqual({cause: 'time', reason: 'the type checker took more than 6 s'});
	expect(second.answer.type.text).toBe('{a: number}');
	expect(store.peek(hostile)).toEqual(first);
});

test('a type that passes the memory limit fails with the reason', async () => {
	vi.stubEnv('DOCWALK_CHECKER_MEGABYTES', '20');
	const {store, hostile} = await setUp();
	expect((await store.ask(hostile)).failure).toEqual({
		cause: 'memory',
		reason: 'the type checker needed more than 20 MB of memory',
	});
});

test.each([
	['worker', 0],
	['server', 1],
])('when the %s is killed, the question fails, nothing is left, and the next one is answered', async (_, index) => {
	const {store, hostile, tame} = await setUp();
	await store.ask(tame);
	const asked = store.ask(hostile);
	const processes = await startedBy(process.pid);
	process.kill(processes[index].pid, 'SIGKILL');
	expect((await asked).failure).toEqual({cause: 'crashed', reason: 'the type checker stopped (SIGKILL)'});
	await expect.poll(() => processes.filter(({pid}) => isRunning(pid))).toEqual([]);
	expect((await store.ask({...tame, steps: [{kind: 'member', name: 'a'}]})).answer.type.text).toBe('number');
});

test('a missing checker is a failure, and the same question is tried again later', async () => {
	vi.stubEnv('DOCWALK_CHECKER', '/no/such/tsc');
	const {store, tame} = await setUp();
	expect((await store.ask(tame)).failure).toMatchObject({
		cause: 'unavailable',
		reason: expect.stringContaining('ENOENT'),
	});
	vi.unstubAllEnvs();
	expect((await store.ask(tame)).answer.name).toBe('tame');
});

function runProgram(text, typed) {
	const code = `const {load, membersOf} = await import('${library}');
		await membersOf(await load(['.'], {cache: false}), '${typed}');`;
	const child = spawn(process.execPath, ['--input-type=module', '-e', code], {cwd: folderWith({'index.ts': text})});
	onTestFinished(() => child.kill('SIGKILL'));
	return child;
}

test('a busy checker ends when docwalk is killed', async () => {
	const child = runProgram(hostileType, 'Hostile');
	const processes = await startedBy(child.pid);
	const secondsOf = pid =>
		Number(
			execFileSync('ps', ['-o', 'time=', '-p', String(pid)], {encoding: 'utf8'})
				.split(':')
				.at(-1),
		);
	await expect.poll(() => secondsOf(processes[1].pid), {timeout: 30_000}).toBeGreaterThanOrEqual(1);
	child.kill('SIGKILL');
	await expect.poll(() => processes.filter(({pid}) => isRunning(pid)), {timeout: 10_000}).toEqual([]);
});

test('an idle checker does not keep a program alive', async () => {
	const child = runProgram('export const tame = {a: [1].length};', 'tame.a');
	expect(await new Promise(resolve => child.on('exit', resolve))).toBe(0);
});
