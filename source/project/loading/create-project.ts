import path from 'node:path';
import {stringIn} from '../../input/imports/config-files.js';
import type {Input} from '../../input/input.js';
import {findReadme} from '../../input/packages/readme.js';
import {readText} from '../../input/text/read-file.js';
import {Api} from '../../model/api.js';
import type {Project} from '../project.js';
import type {Linked} from './link.js';

/** The project that an input and its model make. */
export function createProject(input: Input, files: string[], {model, entries}: Linked): Project {
	const {root, manifest, packageFolder, skipped} = input;
	const readmeFile = packageFolder && findReadme(packageFolder);
	return {
		name: stringIn(manifest?.name) || path.basename(root),
		version: stringIn(manifest?.version),
		description: stringIn(manifest?.description),
		root,
		files,
		skipped,
		entries,
		...(readmeFile && {readmeFile}),
		api: new Api(model),
		readSource(file) {
			if (!files.includes(file)) throw new Error(`${file} is not one of the project's files`);
			return readText(path.join(root, file));
		},
	};
}
