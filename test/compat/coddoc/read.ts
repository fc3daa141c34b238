import coddoc from '../../../source/compat/coddoc/index.js';
import {folderWith} from '../../support/folder.js';

/** The tree of a folder that holds one source, or these files. */
export const treeOf = sources => coddoc({dir: folderWith(typeof sources === 'string' ? {'a.js': sources} : sources)});

/** The symbol of a source's last comment. */
export const symbolOf = source => coddoc.parse(source, 'a.js').symbols.at(-1);

/** The names of some symbols. */
export const namesOf = symbols => symbols.map(symbol => symbol.name);
