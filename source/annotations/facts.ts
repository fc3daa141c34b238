import type {ApiSymbol, Diagnostic} from '../model/symbol.js';
import type {Plugin} from './plugin.js';

/** Which way of writing comments to expect. */
export type Dialect = 'auto' | 'short' | 'jsdoc';

/** All that a file's facts depend on, besides the file. */
export type ReadOptions = {
	dialect?: Dialect;
	plugins?: Plugin[];
	/** The `@alias annotation` pairs declared anywhere in the project. */
	tagAliases?: [alias: string, tag: string][];
};

/** What one file says, as plain data that survives JSON. */
export type FileFacts = {
	file: string;
	drafts: Partial<ApiSymbol>[];
	/** The `@alias annotation` pairs that this file declares. */
	tagAliases: [alias: string, tag: string][];
	diagnostics: Diagnostic[];
};
