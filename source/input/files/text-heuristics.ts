// Quick guesses from a file's text, to tell copies from originals before anything is parsed. Nothing in the model comes from here.
import {peekText} from '../text/read-file.js';

const declarations = [
	/\b(?:class|function|interface|enum) +(?=[\w$]{1,80}(?: ?[({<]| extends| implements))/,
	/\bexport (?:declare )?(?:const|let|var|type) +/,
	/\b(?:const|let|var) (?=[A-Z][\w$]{0,80} = (?:new|class|function)\b)/,
	/\b(?:exports|prototype)\.(?=[\w$]{1,80} =)/,
];
const declaredName = new RegExp(`(?:${declarations.map(each => each.source).join('|')})([A-Za-z][\\w$]{2,})`, 'g');
const importedPackage = /(?:from |import[ (]|require\()['"]([\w@][^'"\n]{0,200})['"]/g;
const quotedPath = /(?:['"`](?=\.\.?\/)|(?:from |require\()['"](?=\.)|<reference path=['"])([^'"`\n]{1,300})['"`]/g;
const proseLine = /^[ \t/*]*(?:@(?:desc|description|classdesc|summary) +)?([^\s/*@].*)/gm;

const typeInComment = /@(?:param|returns?|type|typedef|template|enum) +\{/;
const interfaceDeclaration = /^\s*(?:export |declare )*interface /m;

const licence = /@(?:license|preserve|copyright)\b|Copyright /;

/** A changelog in a comment does not make a file well documented. */
const maxCommentLength = 3000;

const sampleSize = 24;

const capturesIn = (text: string, pattern: RegExp): string[] =>
	Array.from(text.matchAll(pattern), ([, part = '']) => part);

/** A few of the files, evenly spread. */
export function sampleOf<File>(files: File[]): File[] {
	const stride = Math.ceil(files.length / sampleSize);
	return files.filter((_, index) => index % stride === 0);
}

/** The names that the files appear to declare. */
export const namesIn = (files: string[]): Set<string> =>
	new Set(files.flatMap(file => capturesIn(peekText(file) ?? '', declaredName)));

/** Whether at least half of the names are among the others. */
export function mostlyAmong(names: Set<string>, others: Set<string>): boolean {
	const shared = [...names].filter(name => others.has(name)).length;
	return shared > 0 && shared * 2 >= names.size;
}

function* docCommentsIn(text: string): Generator<string> {
	for (let start = text.indexOf('/**'); start >= 0; ) {
		const end = text.indexOf('*/', start + 2);
		if (end < 0) return;
		yield text.slice(start, Math.min(end, start + maxCommentLength));
		start = text.indexOf('/**', end);
	}
}

const documentationOf = (text: string): string =>
	[...docCommentsIn(text)].filter(comment => !licence.test(comment)).join('\n');

/** How well documented the files are: the number of different lines in their doc comments, tags aside. */
export function documentationIn(files: string[]): number {
	const lines = new Set<string>();
	for (const file of files) {
		for (const line of capturesIn(documentationOf(peekText(file) ?? ''), proseLine)) lines.add(line.trimEnd());
	}
	return lines.size;
}

/** Whether there are many files, and a quarter of a sample of them is doc comments. */
export function isWellDocumented(files: string[]): boolean {
	if (files.length < sampleSize * 4) return false;
	const text = sampleOf(files).map(peekText).join('\n');
	return documentationOf(text).length * 4 >= text.length;
}

/** Whether most of a sample of the files have types in their comments. */
export function hasTypesInComments(files: string[]): boolean {
	const sample = sampleOf(files);
	return sample.filter(file => typeInComment.test(peekText(file) ?? '')).length * 2 > sample.length;
}

/** A built file is preferred to its source only if it has this many times as much documentation. */
export const clearlyBetter = 1.25;

/**
 * Whether declarations look as if they were made from the types in the comments of some code. TypeScript then copies
 * the comments, types and all, and never writes an interface.
 */
export function looksGenerated(declarations: string, code: string): boolean {
	const [text = '', codeText = ''] = [declarations, code].map(peekText);
	const isCompiled = codeText.includes('\n//# sourceMappingURL=');
	if (isCompiled || interfaceDeclaration.test(text) || !typeInComment.test(codeText)) return false;
	return typeInComment.test(text) || documentationIn([declarations]) <= documentationIn([code]) * clearlyBetter;
}

/** The relative paths that a file quotes: its imports, and perhaps a few more. */
export const pathsMentionedIn = (file: string): string[] => capturesIn(peekText(file) ?? '', quotedPath);

/** The packages that a file imports. */
export const packagesMentionedIn = (file: string): string[] => capturesIn(peekText(file) ?? '', importedPackage);
