import fs from 'node:fs';
import path from 'node:path';
import type {Steps} from '../../model/steps.js';
import type {Diagnostic} from '../../model/symbol.js';
import {UsageError} from '../../model/usage-error.js';
import type {Skipped} from '../input.js';
import {causeOf} from '../text/causes.js';
import {maxFiles} from '../text/limits.js';
import {peekStats, unreadable} from '../text/read-file.js';
import {isInside, isSourceName, isUnsupportedComponentName} from './file-names.js';
import type {Filters} from './filters.js';
import {type IgnoreRules, inheritedIgnoreRules, insideFolder, isIgnored, withIgnoreFile} from './ignore-files.js';
import {type EntryLevel, reasonToSkip, unsupportedComponent} from './skip-rules.js';

/** A path as the user sees it, where it really is, and the ignore files in force there. */
type Visit = {path: string; realPath: string; rules: IgnoreRules};

const byName = (a: fs.Dirent, b: fs.Dirent): number => (a.name < b.name ? -1 : 1);

/** One pass over a folder. Links are followed last, so that a file reached twice keeps its real path. */
export class Walk {
	readonly files: string[] = [];
	readonly folders: string[] = [];
	/** The folders that hold a `package.json`. */
	readonly packages: string[] = [];
	readonly skipped: Skipped[] = [];
	readonly diagnostics: Diagnostic[] = [];
	readonly #root: string;
	readonly #filters: Filters;
	readonly #keepTests: boolean;
	readonly #seen = new Set<string>();
	readonly #links: Visit[] = [];
	#matchingCount = 0;

	constructor(root: string, filters: Filters, {keepTests = false} = {}) {
		this.#root = root;
		this.#filters = filters;
		this.#keepTests = keepTests;
	}

	/** Fills the lists with absolute paths. */
	*run(): Steps<this> {
		const root = this.#root;
		yield* this.#enter({path: root, realPath: fs.realpathSync(root), rules: inheritedIgnoreRules(root)});
		for (const link of this.#links) yield* this.#follow(link);
		return this;
	}

	*#enter(folder: Visit): Steps {
		this.#seen.add(folder.realPath);
		this.folders.push(folder.path);
		const entries = this.#list(folder.path);
		const has = (name: string): boolean => entries.some(entry => entry.name === name);
		const rules = has('.gitignore') ? withIgnoreFile(folder.rules, folder.path) : folder.rules;
		const place = has('package.json') ? 'package' : folder.path === this.#root ? 'root' : 'inner';
		if (place === 'package') this.packages.push(folder.path);
		const [prefix, realPrefix] = [path.join(folder.path, path.sep), path.join(folder.realPath, path.sep)];
		yield;
		for (const entry of entries) {
			const visit = {path: prefix + entry.name, realPath: realPrefix + entry.name, rules};
			if (!this.#isIncluded(entry, visit, place)) continue;
			if (entry.isSymbolicLink()) this.#links.push(visit);
			else yield* this.#add(visit, entry.isDirectory());
		}
	}

	#list(folder: string): fs.Dirent[] {
		try {
			return fs.readdirSync(folder, {withFileTypes: true}).sort(byName);
		} catch (error) {
			this.diagnostics.push(unreadable(folder, error));
			return [];
		}
	}

	#isIncluded(entry: fs.Dirent, visit: Visit, place: EntryLevel): boolean {
		// A link that leads nowhere may have been a folder, unless it has an extension.
		const isFolder = entry.isSymbolicLink()
			? (peekStats(visit.path)?.isDirectory() ?? path.extname(entry.name) === '')
			: entry.isDirectory();
		const isCode = isSourceName(entry.name) || isUnsupportedComponentName(entry.name);
		if (isFolder ? entry.name === '.git' : !isCode) return false;
		const reason = this.#reasonToSkip(entry.name, visit, isFolder, place);
		if (reason) this.skipped.push({path: visit.path, reason});
		return !reason;
	}

	#reasonToSkip(name: string, visit: Visit, isFolder: boolean, place: EntryLevel): string | undefined {
		const reason = reasonToSkip(name, isFolder, place);
		if (reason && !(reason === 'tests' && this.#keepTests)) return reason;
		if (isIgnored(visit.rules, visit.path, isFolder)) return 'in .gitignore';
		if (isFolder) return this.#filters.isExcluded(visit.path) ? 'excluded' : undefined;
		return isUnsupportedComponentName(name) ? unsupportedComponent : undefined;
	}

	*#add(visit: Visit, isFolder: boolean): Steps {
		if (this.#seen.has(visit.realPath)) this.skipped.push({path: visit.path, reason: 'read under another path'});
		else if (isFolder) yield* this.#enter({...visit, rules: insideFolder(visit.rules, visit.path)});
		else this.#addFile(visit);
	}

	#addFile(file: Visit): void {
		this.#seen.add(file.realPath);
		this.files.push(file.path);
		if (this.#filters.matchesPattern(file.path) && !this.#filters.isExcluded(file.path)) this.#matchingCount++;
		if (this.#matchingCount <= maxFiles) return;
		const limit = maxFiles.toLocaleString('en');
		throw new UsageError(`${this.#root}: more than ${limit} source files; name a part of it, or use --exclude`);
	}

	*#follow(link: Visit): Steps {
		const realPath = this.#destinationOf(link);
		if (realPath) yield* this.#add({...link, realPath}, peekStats(realPath)?.isDirectory() ?? false);
	}

	#destinationOf(link: Visit): string | undefined {
		const report = (code: string, message: string): undefined => {
			this.diagnostics.push({file: link.path, line: 1, severity: 'warning', code, message});
		};
		try {
			const realPath = fs.realpathSync(link.path);
			if (!isInside(realPath, link.realPath)) return realPath;
			return report('link-loop', 'Not followed: the link makes a loop, by leading to a folder that holds it');
		} catch (error) {
			const isLoop = (error as NodeJS.ErrnoException).code === 'ELOOP';
			if (isLoop) return report('link-loop', 'Not followed: the link is part of a loop of links');
			return report('dangling-link', `Not followed: the link is dangling (${causeOf(error)})`);
		}
	}
}
