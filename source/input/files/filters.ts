import path from 'node:path';
import picomatch from 'picomatch';
import {relativePath, withSlashes} from './file-names.js';

/** How the user narrows a folder or package. */
export type FilterOptions = {cwd?: string; pattern?: RegExp; exclude?: string[]};

/** Tests on absolute paths. */
export type Filters = {isExcluded(file: string): boolean; hasPattern: boolean; matchesPattern(file: string): boolean};

/** As in `.gitignore`, a glob covers what lies under it, and one with no `/` matches at any depth. */
function patternsFor(glob: string): string[] {
	const bare = glob.replace(/\/$/, '');
	const anchored = bare.includes('/') ? bare.replace(/^\.\//, '') : `**/${bare}`;
	return [anchored, `${anchored}/**`];
}

/** A glob may start from the input folder, from the working directory, or from the root of the disk. */
export function filtersFor(root: string, {cwd = '.', pattern, exclude = []}: FilterOptions): Filters {
	// On Windows, people write `src\old`, and a backslash is no escape.
	const matchers = exclude
		.filter(Boolean)
		.map(withSlashes)
		.map(glob => {
			const matches = picomatch(patternsFor(glob), {dot: true});
			if (path.isAbsolute(glob)) return (file: string) => matches(withSlashes(file));
			const starts = glob.includes('/') && !glob.startsWith('*') ? [root, path.resolve(cwd)] : [root];
			return (file: string) => starts.some(start => matches(relativePath(start, file)));
		});
	return {
		isExcluded: file => matchers.some(matches => matches(file)),
		hasPattern: pattern !== undefined,
		matchesPattern: file => !pattern || relativePath(root, file).search(pattern) >= 0,
	};
}
