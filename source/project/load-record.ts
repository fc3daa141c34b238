import type {Input} from '../input/input.js';
import type {Need} from '../model/packages/import-paths.js';
import type {PackageReader} from './packages/package-reader.js';
import type {InternalLoadOptions, Project} from './project.js';

/** What to load, and how: the paths and package names to look for, or an input that has been found already. */
export type LoadRequest = {
	input: string[] | Input;
	options: InternalLoadOptions;
	/** Set by a caller that will look at only a few symbols, and change none. */
	isLazy?: boolean;
	/** What to read of a package at first; `readMore` reads the rest. Default: everything. */
	need?: Need;
	/** Set by a caller that will show a page at once, so that the checker starts beside the first reading of a package. */
	willShowPage?: boolean;
};

/** Where a project came from: enough to load it again, and to tell whether that changed anything. */
export type LoadRecord = LoadRequest & {
	found: Input;
	fingerprint: string;
	startedAt: number;
	/** The absolute paths of the documents that comments include, readable or not. */
	includedDocs: string[];
	/** Set while there is more to read. */
	reader?: PackageReader;
};

/** Kept beside the projects rather than in them, because `Project` is public. */
export const loadRecords = new WeakMap<Project, LoadRecord>();
