import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {CacheFolder} from '../../../source/project/cache/cache-folder.js';
import {folderWith} from '../../support/folder.js';

const nameOf = (letter: string) => `${letter.repeat(40)}.facts`;

test('past its limit, the cache drops what was used longest ago, and nothing that is not its own', () => {
	const folder = folderWith({'notes.txt': 'x'.repeat(5000)});
	const cache = new CacheFolder(folder, 1000);
	for (const [index, letter] of ['a', 'b'].entries()) {
		cache.write(nameOf(letter), Buffer.alloc(400));
		fs.utimesSync(path.join(folder, nameOf(letter)), index, index);
	}
	expect(cache.read(nameOf('a'))).toHaveLength(400);
	cache.write(nameOf('c'), Buffer.alloc(400));
	expect(fs.readdirSync(folder).sort()).toEqual([nameOf('a'), nameOf('c'), 'notes.txt']);
});

test('what would fill the cache by itself is not kept', () => {
	const folder = folderWith();
	new CacheFolder(folder, 1000).write(nameOf('a'), Buffer.alloc(900));
	expect(fs.readdirSync(folder)).toEqual([]);
});

test.runIf(process.getuid)('a file that another user owns is not taken', () => {
	const cache = new CacheFolder(folderWith());
	cache.write('entry', Buffer.from('data'));
	expect(cache.read('entry')?.toString()).toBe('data');
	const getuid = vi.spyOn(process as {getuid(): number}, 'getuid').mockReturnValue(-2);
	onTestFinished(() => getuid.mockRestore());
	expect(cache.read('entry')).toBeUndefined();
});
