import type {Diagnostic} from '../model/symbol.js';
import type {Config, ConfigFiles} from './imports/config-files.js';
import type {EntryPoint, PackageIndex} from './packages/package-index.js';
import type {WorkspacePackage} from './workspace/workspace.js';

/** A file or folder that was left out, and why. */
export type Skipped = {path: string; reason: string};

/** What one path or package name stands for. Every path is absolute. */
export type FoundFiles = {
	root: string;
	files: string[];
	skipped: Skipped[];
	diagnostics: Diagnostic[];
	/** The `package.json` that describes it. */
	manifest?: Config;
	/** The package's folder, where `root` is only its sources. */
	packageFolder?: string;
	/** The import paths of an installed package, the main one first. */
	entryPoints?: EntryPoint[];
	/** Set on an installed package, which can be read a part at a time. */
	index?: PackageIndex;
	/** The folders given by name that hold a `package.json`. Their entry points are looked for among `files`. */
	packageFolders?: string[];
	/** Every folder in it that holds a `package.json`. */
	manifestFolders?: string[];
	/** The packages of a monorepo that lie inside it and have files. Their folders stay absolute. */
	workspace?: WorkspacePackage[];

	/** The folders to watch for new files. */
	folders: string[];
};

/** The merged result of all arguments. `files`, `entryPoints`, `skipped` and `diagnostics` are relative to `root`, with `/`. */
export type Input = FoundFiles & {configs: ConfigFiles};
