import path from 'node:path';
import {foldersUpFrom} from '../files/file-names.js';
import {peekStats} from '../text/read-file.js';

const loaderNames = ['.pnp.cjs', '.pnp.js'];

/**
 * If Yarn Plug'n'Play manages a folder, the line that says why its packages cannot be found. They are in zip files, and
 * only a script in the project knows where; docwalk runs no code of a project.
 */
export function plugAndPlayProblem(folder: string): string | undefined {
	const isManaged = [...foldersUpFrom(folder)].some(each => loaderNames.some(name => peekStats(path.join(each, name))));
	return isManaged
		? "Yarn Plug'n'Play keeps packages in zip files, which docwalk cannot read; set nodeLinker: node-modules in .yarnrc.yml, or use docwalk npm:NAME"
		: undefined;
}
