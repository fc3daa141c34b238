import type {Diagnostic} from '../model/symbol.js';
import type {Config, ConfigFiles} from './imports/config-files.js';

/** A file or folder that was left out, and why. */
export type Skipped = {path: string; reason: string};

/** What one path or package name stands for. Every path is absolute. */
export type Found = {
	root: string;
	files: string[];
	skipped: Skipped[];
	diagnostics: Diagnostic[];
	/** The `package.json` that describes it. */
	manifest?: Config;
	/** The package's folder, where `root` is only its sources. */
	packageFolder?: string;
	/** The files that a package exposes, the main one first. */
	entryFiles: string[];
	/** The `declare module` name that stands for the whole, as `fs` does for `node:fs`. */
	entryModule?: string;
	/** The folders in which a new file would count. */
	folders: string[];
};

/** All that was asked for. `files`, `entryFiles`, `skipped` and `diagnostics` are relative to `root`, with `/`. */
export type Input = Found & {configs: ConfigFiles};
