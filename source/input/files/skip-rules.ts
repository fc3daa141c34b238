/** Where an entry lies: beside a `package.json`, directly in the input folder, or anywhere else. */
export type EntryLevel = 'package' | 'root' | 'inner';

type Rule = {reason: string; folders?: RegExp; files?: RegExp; places?: EntryLevel[]};

const rules: Rule[] = [
	{reason: 'dependencies', folders: /^(?:node_modules|bower_components|jspm_packages)$/},
	{reason: 'hidden', folders: /^\./, files: /^\./},
	{reason: 'tests', folders: /^(?:tests?|__(?:tests?|mocks|fixtures|snapshots)__)$/i},
	{reason: 'tests', files: /\.(?:test|test-d|spec)\.\w+$/i},
	{reason: 'tests', folders: /^(?:specs?|e2e)$/i, places: ['package', 'root']},
	{reason: 'tests', folders: /^(?:test-d|cypress|coverage)$/i, files: /^tests?\.\w+$/i, places: ['package']},
	{reason: 'tool configuration', files: /\.conf(?:ig)?\.\w+$|^(?:gulp|grunt)file\./i, places: ['package']},
];

/** Why the name of a file or folder says that it is no part of the API, if it does. */
export function reasonToSkip(name: string, isFolder: boolean, place: EntryLevel): string | undefined {
	const applies = (rule: Rule): boolean => rule.places?.includes(place) ?? true;
	return rules.find(rule => applies(rule) && (isFolder ? rule.folders : rule.files)?.test(name))?.reason;
}

/** The reason that is given for skipping a file such as `Page.astro`. */
export const unsupportedComponent = 'a kind of component that docwalk does not read';
