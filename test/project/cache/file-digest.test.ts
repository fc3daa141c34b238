import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {CacheStore} from '../../../source/project/cache/cache-store.js';
import {digestOfFile} from '../../../source/project/cache/file-digest.js';
import {folderWith} from '../../support/folder.js';

/** A file whose digest was taken this long after it was written, and a way to take it again. */
function surveyed(milliseconds: number) {
	const file = path.join(folderWith({'a b.js': 'one'}), 'a b.js');
	fs.utimesSync(file, 1000, 1000);
	vi.spyOn(Date, 'now').mockReturnValue(fs.statSync(file).ctimeMs + milliseconds);
	onTestFinished(() => void vi.restoreAllMocks());
	const shelf = new CacheStore('');
	const first = digestOfFile(file, shelf);
	shelf.save();
	return {file, first, again: () => digestOfFile(file, shelf), opened: vi.spyOn(fs, 'openSync')};
}

test.each([
	['that has lain unchanged is not read again', 60_000, 0],
	['that was written just before is read again', 100, 1],
])('a file %s', (_, age, readings) => {
	const {first, again, opened} = surveyed(age);
	expect(again()).toBe(first);
	expect(opened).toHaveBeenCalledTimes(readings);
});

test('an edit is noticed though it keeps the size and puts the time back', async () => {
	const {file, first, again} = surveyed(60_000);
	const before = fs.statSync(file).ctimeMs;
	const edit = () => {
		fs.writeFileSync(file, 'two');
		fs.utimesSync(file, 1000, 1000);
		return fs.statSync(file).ctimeMs;
	};
	await expect.poll(edit, {timeout: 10_000}).not.toBe(before);
	expect(again()).not.toBe(first);
});
