// The properties of the `coddoc` function, which are exported by name too.
import {getCode, getParamList, splitName} from './util.js';

export {addCodeHandler, parseCode} from './code.js';
export {Context} from './context.js';
export {formatters} from './formatting/formatters.js';
export {getEmitter, parse} from './parse.js';
export {DocSymbol as Symbol} from './symbol.js';
export {addTagHandler, getTagRegexp, parseTag} from './tags.js';
export {Tree} from './tree.js';

/** Small readers for code handlers. */
export const util = {getCode, getParamList, splitName};
