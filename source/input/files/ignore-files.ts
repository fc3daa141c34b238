import path from 'node:path';
import ignore, {type Ignore} from 'ignore';
import {peekStats, peekText} from '../text/read-file.js';
import {foldersUpFrom, relativePath} from './file-names.js';

/** The `.gitignore` files in force in a folder, nearest first. */
export type IgnoreRules = readonly {folder: string; patterns: Ignore}[];

/** Adds the folder's own `.gitignore` to those of the folders above it. */
export function withIgnoreFile(rules: IgnoreRules, folder: string): IgnoreRules {
	const text = peekText(path.join(folder, '.gitignore'));
	if (!text) return rules;
	return [{folder, patterns: ignore({ignorecase: false, allowRelativePaths: true}).add(text)}, ...rules];
}

/** Whether git would ignore the path. The nearest file with an opinion decides. */
export function isIgnored(rules: IgnoreRules, file: string, isFolder: boolean): boolean {
	for (const {folder, patterns} of rules) {
		const {ignored, unignored} = patterns.test(relativePath(folder, file) + (isFolder ? '/' : ''));
		if (ignored || unignored) return ignored;
	}
	return false;
}

/** The rules that a folder gets from its repository. There are none if they ignore the very folder that was asked for. */
export function inheritedIgnoreRules(folder: string): IgnoreRules {
	const chain = [...foldersUpFrom(folder)];
	const top = chain.findIndex(each => peekStats(path.join(each, '.git')));
	const rules = chain.slice(1, top + 1).reduceRight<IgnoreRules>(withIgnoreFile, []);
	return isIgnored(rules, folder, true) ? [] : rules;
}
