import fs from 'node:fs';
import path from 'node:path';
import {UsageError} from '../model/usage-error.js';
import {ConfigFiles} from './config-files.js';
import {isSourceName, relativePath} from './file-names.js';
import type {Input, Steps} from './input.js';

/** Turns paths and package names into the files to read. */
export function* findInput(inputs: string[], {cwd = '.'}: {cwd?: string}): Steps<Input> {
	const given = path.resolve(cwd, inputs[0] ?? '.');
	if (!fs.existsSync(given)) throw new UsageError(`${inputs[0]}: no such file or folder`);
	const isFile = fs.statSync(given).isFile();
	const root = isFile ? path.dirname(given) : given;
	const names = isFile ? [given] : fs.readdirSync(root, {recursive: true}).map(name => path.join(root, String(name)));
	const files = names
		.map(name => relativePath(root, name))
		.filter(name => isSourceName(name) && !name.includes('node_modules/'));
	yield;
	return {
		root,
		files: files.sort(),
		skipped: [],
		diagnostics: [],
		entryFiles: [],
		folders: [],
		configs: new ConfigFiles(),
	};
}
