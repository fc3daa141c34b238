import * as members from './members.js';
import {parseDirectory} from './parse.js';

/** Reads a directory into coddoc's tree, or formats it. The rest of the API is its properties. */
const coddoc: typeof parseDirectory & typeof members = Object.assign(parseDirectory, members);

export default coddoc;
export type {CodeHandler} from './code.js';
export * from './members.js';
export type {Formatter, Options} from './parse.js';
export type {TagHandler} from './tags.js';
export type {ClassSymbol, NamespaceSymbol} from './tree.js';
