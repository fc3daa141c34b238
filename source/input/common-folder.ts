import {foldersUpFrom, isInside} from './files/file-names.js';

/** The deepest folder that is, or holds, each of these absolute folders. There is none across Windows drives. */
export function commonFolderOf([first, ...others]: string[]): string | undefined {
	return first && [...foldersUpFrom(first)].find(folder => others.every(other => isInside(folder, other)));
}
