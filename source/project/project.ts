import type {Dialect} from '../declarations/facts.js';
import type {Skipped} from '../input/input.js';
import type {Api} from '../model/api.js';
import type {Plugin} from '../plugins/plugin.js';

/** How to read a project. */
export type LoadOptions = {
	/** The folder that relative paths and package names start from. Default: the working directory. */
	cwd?: string;
	/** Read only the files whose path matches. */
	pattern?: RegExp;
	/** Globs of paths to leave out. */
	exclude?: string[];
	/** Default: `auto`, which decides file by file. */
	dialect?: Dialect;
	plugins?: Plugin[];
	/** Whether to use the cache of parsed files. Default: true. */
	cache?: boolean;
	/** Called as files are read. */
	onProgress?: (progress: Progress) => void;
	signal?: AbortSignal;
};

/** With `keepPairs`, each file's comments and declarations are kept as written for the older APIs, and nothing is cached. */
export type InternalLoadOptions = LoadOptions & {keepPairs?: boolean};

/** How far a load has come. */
export type Progress = {
	stage: 'finding' | 'reading' | 'linking';
	done: number;
	total: number;
	/** @internal What is being done, where the stage does not say: "Fetching zod". */
	message?: string;
};

export type {Skipped};

/** A loaded folder, package or set of source strings. */
export type Project = {
	/** The package's name, or else the folder's. */
	name: string;
	version?: string;
	/** From `package.json`. */
	description?: string;
	/** The absolute folder that every `file` in the model is relative to. */
	root: string;
	/** The files that were read. */
	files: string[];
	skipped: Skipped[];
	/** The ids of the modules that a package exposes, the main one first. Empty for a plain folder. */
	entries: string[];
	/**
	 * Set while parts of a package are still unread, so that subclasses, references and search may be incomplete.
	 * @internal
	 */
	isPartial?: true;
	/**
	 * The absolute path of the package's README.
	 * @internal
	 */
	readmeFile?: string;
	/** The model and its queries. */
	api: Api;
	/** The decoded text of one of `files`. Throws when it can no longer be read. */
	readSource(file: string): string;
};
