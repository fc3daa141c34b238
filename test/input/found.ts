import type {FilterOptions} from '../../source/input/files/filters.js';
import {findInput} from '../../source/input/find-input.js';
import type {Input} from '../../source/input/input.js';
import {atOnce} from '../../source/model/steps.js';
import {folderWith, type Tree} from '../support/folder.js';

/** What docwalk would read in a new folder with these files. */
export function found(tree: Tree, inputs: string[] = [], options: FilterOptions = {}): Input {
	return atOnce(findInput(inputs, {cwd: folderWith(tree), ...options}));
}

/** Why each path was skipped. */
export const reasonsIn = ({skipped}: Input): Record<string, string> =>
	Object.fromEntries(skipped.map(({path, reason}) => [path, reason]));
