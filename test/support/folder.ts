import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';

/** File contents by path. `{link}` makes a symbolic link, and any other object a JSON file. */
export type Tree = Record<string, string | Buffer | object>;

/** Writes files under a folder, making the folders that they need. */
export function writeTree(root: string, tree: Tree): void {
	for (const [name, content] of Object.entries(tree)) {
		const file = path.join(root, name);
		fs.mkdirSync(path.dirname(file), {recursive: true});
		if (typeof content === 'string' || Buffer.isBuffer(content)) fs.writeFileSync(file, content);
		else if ('link' in content) fs.symlinkSync(String(content.link), file);
		else fs.writeFileSync(file, JSON.stringify(content));
	}
}

/** A new folder with these files, removed when the current test ends. */
export function folderWith(tree: Tree = {}): string {
	const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docwalk-test-')));
	onTestFinished(() => fs.rmSync(root, {recursive: true, force: true}));
	writeTree(root, tree);
	return root;
}
