import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {projectFromSources} from '../../source/project/from-sources.js';
import {loadProject} from '../../source/project/load.js';
import {loadProjectSync} from '../../source/project/load-sync.js';
import type {Progress, Project} from '../../source/project/project.js';
import {folderWith} from '../support/folder.js';

const cache = false;
const source = '/**\n * A café.\n */\nexport class Cafe {\n\t/** Opens. */\n\topen() {}\n}\n';
const problemsOf = ({api}: Project) => api.model.diagnostics.map(({file, code}) => `${file} ${code}`);
const namesOf = ({api}: Project) => api.symbols.filter(symbol => !symbol.isFile).map(symbol => symbol.name);

test('a folder gives the same model whether it is loaded in slices, at once or from strings', async () => {
	const sources = {'cafe.js': source, 'bar.ts': "import {Cafe} from './cafe';\nexport class Bar extends Cafe {}"};
	const folder = folderWith(sources);
	const {model} = projectFromSources(sources).api;
	expect((await loadProject([folder], {cache})).api.model).toEqual(model);
	expect(loadProjectSync([folder], {cache}).api.model).toEqual(model);
});

test('a package gives its name, version and entry modules', async () => {
	const folder = folderWith({
		'package.json': '\uFEFF{"name": "cafe", "version": "1.2.0", "main": "a.js"}',
		'a.js': source,
	});
	const project = await loadProject([folder], {cache});
	expect(project).toMatchObject({name: 'cafe', version: '1.2.0', files: ['a.js']});
	expect(project.entries.map(id => project.api.get(id)?.exports?.[0]?.name)).toEqual(['Cafe']);
});

test.each([
	['UTF-16 with CRLF', Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le'), []],
	['UTF-8 with a mark and bare CR', Buffer.from(`\uFEFF${source.replaceAll('\n', '\r')}`), []],
	['Windows-1252', Buffer.from(source, 'latin1'), ['a.js guessed-encoding']],
])("a file in %s gives the clean file's symbols and source", async (_, bytes, problems) => {
	const project = await loadProject([folderWith({'a.js': bytes})], {cache});
	expect(project.api.symbols).toEqual(projectFromSources({'a.js': source}).api.symbols);
	expect(project.readSource('a.js')).toBe(source);
	expect(problemsOf(project)).toEqual(problems);
});

describe('bad input', () => {
	test('costs only itself: binary data, a named pipe, and a file past the limit', async () => {
		const folder = folderWith({'a.js': source, 'binary.js': Buffer.alloc(64), 'huge.js': ''});
		fs.truncateSync(path.join(folder, 'huge.js'), 21 * 1024 * 1024);
		execFileSync('mkfifo', [path.join(folder, 'pipe.js')]);
		const project = await loadProject([folder], {cache});
		expect(namesOf(project)).toEqual(['Cafe', 'open']);
		expect(project.files).toEqual(['a.js']);
		expect(problemsOf(project)).toEqual(['binary.js binary-file', 'huge.js file-too-large', 'pipe.js not-a-file']);
	});

	test('a file that vanishes after it was found is named', async () => {
		const names = ['a.js', 'b.js'];
		const folder = folderWith({'a.js': source, 'b.js': source});
		const onProgress = ({stage}: Progress) => {
			if (stage === 'reading') for (const name of names) fs.rmSync(path.join(folder, name), {force: true});
		};
		const {api, files} = await loadProject([folder], {cache, onProgress});
		const file = names.find(name => !files.includes(name));
		expect(api.model.diagnostics).toMatchObject([{file, message: 'Cannot be read: no such file or directory'}]);
	});

	test('with nothing readable, the load fails and says why', async () => {
		const folder = folderWith({'a.js': Buffer.alloc(64)});
		await expect(loadProject([folder], {cache})).rejects.toThrow('a.js: Cannot be read: it is binary data');
	});
});

test('an @alias annotation holds in every file, whichever comes first', async () => {
	const sources = {
		'a.js': '// @module shop\n// @class Till\n// @action ring',
		'z.js': '// @module shop\n// @alias annotation action method',
	};
	for (const {api} of [await loadProject([folderWith(sources)], {cache}), projectFromSources(sources)]) {
		expect(api.symbols.find(symbol => symbol.name === 'ring')?.kind).toBe('method');
	}
});

test('progress counts every file, between finding and linking', async () => {
	const seen: string[] = [];
	const onProgress = ({stage, done, total}: Progress) => seen.push(`${stage} ${done}/${total}`);
	await loadProject([folderWith({'a.js': '', 'b.js': ''})], {cache, onProgress});
	expect(seen).toEqual(['finding 0/0', 'reading 1/2', 'reading 2/2', 'linking 2/2']);
});

test('a long load lets other events happen, and one of them can call it off', async () => {
	const files = Array.from({length: 2000}, (_, index) => [`${index}.js`, source]);
	const folder = folderWith(Object.fromEntries(files));
	const controller = new AbortController();
	const onProgress = ({done}: Progress) => done === 1 && setImmediate(() => controller.abort(new Error('enough')));
	await expect(loadProject([folder], {cache, onProgress, signal: controller.signal})).rejects.toThrow('enough');
});
