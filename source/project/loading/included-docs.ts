import fs from 'node:fs';
import path from 'node:path';
import {isInside, relativePath} from '../../input/files/file-names.js';
import {causeOf} from '../../input/text/causes.js';
import {readText} from '../../input/text/read-file.js';
import type {Model, Tag} from '../../model/symbol.js';
import {tagName, tagText} from '../../model/traits.js';

/** Gives the text of a document, by its path from the project's root. Throws if it may not or cannot be read. */
type ReadDoc = (file: string) => string;

/** `@header` and `@footer` hold their own text, unless that is just a path in brackets. */
function namesDocument(tag: Tag): boolean {
	const name = tagName(tag).toLowerCase();
	if (name === 'header' || name === 'footer') return /^\[[^\]\n]+\]$/.test(tagText(tag).trim());
	return name === 'includedoc';
}

/** The path in `[Title] path`. coddoc also allows brackets around the path. */
function locationIn(tag: Tag): string {
	const afterTitle = tagText(tag).replace(/^\[[^\]]*\]\s*(?=\S)/, '');
	const [line = ''] = afterTitle.split('\n');
	return line.trim().replace(/^\[(.*)\]$/, '$1');
}

/** Reads documents that really lie in `home`, wherever links lead. Hidden files, where secrets are kept, are refused. */
export function docsOnDisk(root: string, home: string): ReadDoc {
	const check = (folder: string, file: string): string => {
		if (!isInside(folder, file)) throw new Error('it is outside the project');
		if (/(?:^|\/)\./.test(relativePath(folder, file))) throw new Error('it is a hidden file');
		return file;
	};
	return file => {
		const named = check(home, path.resolve(root, file));
		return readText(check(fs.realpathSync(home), fs.realpathSync(named)));
	};
}

/** Where the tags that name documents are, as the index of a symbol and the index of its tag. */
export type Inclusions = [symbol: number, tag: number][];

/** Finds the tags that name documents. */
export const inclusionsIn = ({symbols}: Model): Inclusions =>
	symbols.flatMap(({tags}, symbol) =>
		tags.flatMap((tag, index): Inclusions => (namesDocument(tag) ? [[symbol, index]] : [])),
	);

/** Gives each `@includeDoc` its file's text, or adds a diagnostic. Paths start from the file that holds the tag. */
export function includeDocs({model, inclusions}: {model: Model; inclusions: Inclusions}, read: ReadDoc): void {
	for (const [symbolIndex, tagIndex] of inclusions) {
		const symbol = model.symbols[symbolIndex];
		const tag = symbol?.tags[tagIndex];
		if (!tag) continue;
		const file = tag.file ?? symbol.file;
		const location = locationIn(tag);
		try {
			if (!location) throw new Error('it names no file');
			tag.content = read(path.isAbsolute(location) ? location : path.posix.join(path.posix.dirname(file), location));
		} catch (error) {
			const message = `Cannot include "${location}": ${causeOf(error)}`;
			model.diagnostics.push({file, line: tag.line, severity: 'warning', code: 'include-failed', message});
		}
	}
}
