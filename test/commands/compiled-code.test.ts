import fs from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';

/** Prints what V8 made of the bytecode of each script. */
const spy = `const vm = require('node:vm');
vm.Script = class extends vm.Script {
	constructor(...args) {
		super(...args);
		console.error(this.cachedDataRejected === false ? 'taken' : 'compiled');
	}
};`;

test('the second run takes all its bytecode from the cache, and --no-cache saves none', () => {
	const [folder, cache] = [folderWith({'a.js': 'export class Round {}'}), folderWith()];
	const preload = path.join(folderWith({'spy.cjs': spy}), 'spy.cjs');
	const env = {DOCWALK_CACHE_DIR: cache, NODE_OPTIONS: `--require "${preload}"`};
	const run = (...args: string[]) => new Set(docwalk(folder, ['--show', 'Round', ...args], env).stderr.match(/.+/g));
	expect(run('--no-cache')).toEqual(new Set(['compiled']));
	expect(fs.readdirSync(cache)).toEqual([]);
	expect(run()).toEqual(new Set(['compiled']));
	expect(run()).toEqual(new Set(['taken']));
});
