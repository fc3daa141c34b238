import path from 'node:path';
import ignore, {type Ignore} from 'ignore';
import {peekStats, peekText} from '../text/read-file.js';
import {foldersUpFrom, relativePath} from './file-names.js';

type IgnoreFile = {folder: string; patterns: Ignore};

/** The `.gitignore` files in force in a folder, nearest first. */
export type IgnoreRules = readonly IgnoreFile[];

const noPatterns = (): Ignore => ignore({ignorecase: false, allowRelativePaths: true});

/** Adds the folder's own `.gitignore` to those of the folders above it. */
export function withIgnoreFile(rules: IgnoreRules, folder: string): IgnoreRules {
	const text = peekText(path.join(folder, '.gitignore'));
	return text ? [{folder, patterns: noPatterns().add(text)}, ...rules] : rules;
}

/**
 * The rules inside a folder that is not ignored. A nearer file may have included it again with `!`. A file further up
 * that ignores it must then be told so, or it would go on ignoring all that is inside.
 */
export function insideFolder(rules: IgnoreRules, included: string): IgnoreRules {
	return rules.map(({folder, patterns}) => {
		const name = `${relativePath(folder, included)}/`;
		if (!patterns.test(name).ignored) return {folder, patterns};
		return {
			folder,
			patterns: noPatterns()
				.add(patterns)
				.add(`!/${name.replace(/[\\*?[\]]/g, '\\$&')}`),
		};
	});
}

/** Whether git would ignore the path. The nearest file with a matching rule decides. */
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
	let rules: IgnoreRules = [];
	for (const inner of chain.slice(0, Math.max(top, 0)).reverse()) {
		rules = withIgnoreFile(rules, path.dirname(inner));
		if (isIgnored(rules, inner, true)) return [];
		rules = insideFolder(rules, inner);
	}
	return rules;
}
