import {loadProjectSync} from '../../../source/project/load-sync.js';
import {installed} from '../../input/packages/installed.js';
import {folderWith, type Tree} from '../../support/folder.js';

/** The project of a package `kit` with these files, and any others that are installed beside it. */
export function opened(manifest: object, files: Tree, others: Tree = {}) {
	return loadProjectSync(['kit'], {cwd: folderWith({...installed('kit', manifest, files), ...others}), cache: false});
}
