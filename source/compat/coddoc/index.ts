import {addCodeHandler, parseCode} from './code.js';
import {Context} from './context.js';
import {formatters} from './formatters.js';
import {getEmitter, parse, parseDirectory} from './parse.js';
import {DocSymbol} from './symbol.js';
import {addTagHandler, getTagRegexp, parseTag} from './tags.js';
import {Tree} from './tree.js';
import {getCode, getParamList, splitName} from './util.js';

/** Small readers for code handlers. */
export const util = {getCode, getParamList, splitName};

/** Reads a directory into coddoc's tree, or formats it. The rest of the API hangs on it. */
const coddoc = Object.assign(parseDirectory, {
	addCodeHandler,
	addTagHandler,
	Context,
	formatters,
	getEmitter,
	getTagRegexp,
	parse,
	parseCode,
	parseTag,
	Symbol: DocSymbol,
	Tree,
	util,
});

export default coddoc;
export type {CodeHandler} from './code.js';
export type {Formatter, Options} from './parse.js';
export type {TagHandler} from './tags.js';
export type {ClassSymbol, NamespaceSymbol} from './tree.js';
export {
	addCodeHandler,
	addTagHandler,
	Context,
	DocSymbol as Symbol,
	formatters,
	getEmitter,
	getTagRegexp,
	parse,
	parseCode,
	parseTag,
	Tree,
};
