import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {text} from 'node:stream/consumers';
import {expect, test} from 'vitest';
import {mockRegistry} from '../input/registry/mock-registry.js';
import {cliFile, docwalk, environmentWith} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

const kit = {name: 'kit', version: '1.0.0', files: {'index.d.ts': '/** Cuts wood. */\nexport class Saw {}'}};

/** The registry answers from this process, so the program must not be waited for synchronously. */
function start(args: string[], env: NodeJS.ProcessEnv) {
	const child = spawn(process.execPath, [cliFile, ...args], {cwd: folderWith(), env: environmentWith(env)});
	const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
	return {child, result: ended.then(([stdout, stderr, [status, signal]]) => ({stdout, stderr, status, signal}))};
}

test('npm: opens a package that is not installed, and a missing one is one line', async () => {
	const {env} = await mockRegistry([kit]);
	expect((await start(['npm:kit@1', '--show', 'Saw'], env).result).stdout).toContain('Cuts wood.');
	const stderr = 'docwalk: npm:gone: the registry has no such package\n';
	expect(await start(['npm:gone'], env).result).toMatchObject({stdout: '', stderr, status: 2});
});

test('Ctrl-C during a fetch ends the program and leaves nothing in the cache', async () => {
	const {env, state, requests} = await mockRegistry([kit]);
	state.holdsTarballs = true;
	const cache = folderWith();
	const {child, result} = start(['npm:kit'], {...env, DOCWALK_CACHE_DIR: cache});
	await expect.poll(() => requests, {timeout: 30_000}).toContain('/kit/-/1.0.0.tgz');
	child.kill('SIGINT');
	expect(await result).toMatchObject({stderr: '', signal: 'SIGINT'});
	expect(fs.readdirSync(cache).filter(name => name.includes('.npm'))).toEqual([]);
});

test('dep: prints the exports of dependencies with their import paths, and other output has none of them', () => {
	const app = folderWith({
		'package.json': {dependencies: {kit: '1'}},
		'saw.js': 'export function sawMill() {}',
		'node_modules/kit/package.json': {name: 'kit'},
		'node_modules/kit/index.d.ts': kit.files['index.d.ts'],
	});
	expect(docwalk(app, ['--search', 'dep: saw']).stdout).toBe('Saw\tclass\tkit\n');
	expect(docwalk(app, ['--search', 'dep: drill'])).toMatchObject({stdout: '', status: 1});
	expect(docwalk(app).stdout).not.toContain('Cuts wood.');
});
