import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {CacheFolder} from '../../../source/project/cache/cache-folder.js';
import {fetchPackage} from '../../../source/project/dependencies/fetch-package.js';
import {mockRegistry, type Published} from '../../input/registry/mock-registry.js';
import {folderWith} from '../../support/folder.js';

const typed = (name: string, version: string, rest = {}) => ({name, version, files: {'index.d.ts': ''}, ...rest});

async function setUp(packages: Published[]) {
	const registry = await mockRegistry(packages);
	const cache = folderWith();
	for (const [name, value] of Object.entries({...registry.env, DOCWALK_CACHE_DIR: cache})) vi.stubEnv(name, value);
	onTestFinished(() => void vi.unstubAllEnvs());
	const fetch = (input: string, options = {}) => fetchPackage(input, {cwd: folderWith(), ...options});
	return {registry, cache, fetch};
}

const versionOf = (name: string, {cwd}) =>
	JSON.parse(fs.readFileSync(path.join(cwd, 'node_modules', name, 'package.json'), 'utf8')).version;

test('a range is fetched with progress, and then needs no network', async () => {
	const {registry, fetch} = await setUp([
		typed('kit', '3.1.0', {dependencies: {nut: '1'}}),
		typed('kit', '4.0.0'),
		typed('nut', '1.0.0'),
	]);
	const steps: string[] = [];
	const fetched = await fetch('npm:kit@3', {onProgress: ({message}) => steps.push(message)});
	expect([versionOf('kit', fetched), versionOf('nut', fetched)]).toEqual(['3.1.0', '1.0.0']);
	expect(steps).toEqual(['Asking the registry for kit@3', 'Fetching kit@3 and 1 more']);
	registry.stop();
	expect(await fetch('npm:kit@3')).toEqual(fetched);
});

test('after a day the latest version is asked for again, and the old copy serves if that fails', async () => {
	const packages = [typed('kit', '1.0.0')];
	const {registry, fetch} = await setUp(packages);
	const age = ({cwd}) => fs.utimesSync(path.join(cwd, 'size'), 1, 1);
	age(await fetch('npm:kit'));
	packages.push(typed('kit', '2.0.0'));
	age(await fetch('npm:kit'));
	registry.stop();
	expect(versionOf('kit', await fetch('npm:kit'))).toBe('2.0.0');
});

test('a package with no types gets the @types of its major version', async () => {
	const plain = {name: '@acme/web', version: '4.2.0', files: {'index.js': ''}};
	const {fetch} = await setUp([plain, typed('@types/acme__web', '4.0.1'), typed('@types/acme__web', '5.0.0')]);
	expect(versionOf('@types/acme__web', await fetch('npm:@acme/web'))).toBe('4.0.1');
});

test('no script runs, not even that of a dependency from git, and a package needs no @types to exist', async () => {
	const marker = path.join(folderWith(), 'ran');
	const script = `node -e "require('fs').writeFileSync(process.env.MARKER, '')"`;
	const scripts = {preinstall: script, install: script, postinstall: script, prepare: script};
	const repository = folderWith({'package.json': {name: 'built', version: '1.0.0', scripts}});
	const git = (...args: string[]) =>
		execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {cwd: repository});
	for (const args of [
		['init', '-q'],
		['add', '.'],
		['commit', '-qm', 'First'],
	])
		git(...args);
	const dependencies = {built: `git+file://${repository}`};
	const {fetch} = await setUp([
		{name: 'kit', version: '1.0.0', scripts, hasInstallScript: true, dependencies, files: {'index.js': ''}},
	]);
	vi.stubEnv('MARKER', marker);
	vi.stubEnv('npm_config_ignore_scripts', 'false');
	const {cwd} = await fetch('npm:kit');
	expect(fs.readdirSync(path.join(cwd, 'node_modules')).filter(name => !name.startsWith('.'))).toEqual(['kit']);
	expect(fs.existsSync(marker)).toBe(false);
});

test("the project's registry settings are used and not kept, and the project is untouched", async () => {
	const own = await mockRegistry([typed('@acme/kit', '1.0.0')]);
	const {fetch} = await setUp([]);
	const project = folderWith({'package.json': {}, '.npmrc': `@acme:registry=${own.url}\ndry-run=true`});
	const fetched = await fetch('npm:@acme/kit', {cwd: project});
	expect(versionOf('@acme/kit', fetched)).toBe('1.0.0');
	expect(fs.readdirSync(fetched.cwd)).not.toContain('.npmrc');
	expect(fs.readdirSync(project).sort()).toEqual(['.npmrc', 'package.json']);
});

test('each failure is one line, and leaves nothing in the cache', async () => {
	const {registry, cache, fetch} = await setUp([typed('kit', '1.0.0')]);
	const failure = (input: string) => fetch(input).catch(error => error.message);
	expect(await failure('npm:@acme/gone')).toBe('npm:@acme/gone: the registry has no such package');
	expect(await failure('npm:kit@9')).toBe('npm:kit@9: the registry has no version of kit that matches 9');
	registry.stop();
	expect(await failure('npm:other')).toBe('npm:other: cannot reach the registry (ECONNREFUSED); check the network');
	vi.stubEnv('PATH', cache);
	expect(await failure('npm:kit')).toMatch(/^npm:kit: npm is needed to fetch it/);
	expect(fs.readdirSync(cache)).toEqual([]);
});

test('a fetch that is interrupted leaves nothing', async () => {
	const {registry, cache, fetch} = await setUp([typed('kit', '1.0.0')]);
	registry.state.holdsTarballs = true;
	const stopping = new AbortController();
	const fetching = fetch('npm:kit', {signal: stopping.signal});
	await expect.poll(() => registry.requests, {timeout: 30_000}).toContain('/kit/-/1.0.0.tgz');
	stopping.abort();
	await expect(fetching).rejects.toThrow(/abort/);
	expect(fs.readdirSync(cache)).toEqual([]);
});

test.each([
	'',
	'../kit',
	'/kit',
	'-g',
	'user/repo',
	'kit@file:../kit',
	'kit@user/repo',
	'kit@a.tgz',
	'kit@.',
	'kit@npm:other',
	'github:a/b',
	'kit@',
	'a b',
])('npm:%s is refused before npm is run', async spec => {
	const {registry, fetch} = await setUp([]);
	await expect(fetch(`npm:${spec}`)).rejects.toThrow('expected a registry name');
	expect(registry.requests).toEqual([]);
});

test("a fetched package counts toward the cache's bound, and a draft whose process has ended is removed", () => {
	const [older, newer, draft] = ['a', 'b', 'c'].map(letter => `${letter.repeat(40)}.npm`);
	const cache = folderWith({[`${older}/size`]: '600', [`${newer}/size`]: '600', [`${draft}.99999999-0.tmp/a`]: ''});
	fs.utimesSync(path.join(cache, older), 1, 1);
	const facts = `${'d'.repeat(40)}.facts`;
	new CacheFolder(cache, 1000).write(facts, Buffer.alloc(10));
	expect(fs.readdirSync(cache).sort()).toEqual([newer, facts]);
});
