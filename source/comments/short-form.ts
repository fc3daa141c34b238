import type {SymbolKind} from '../model/symbol.js';
import type {Comment} from '../syntax/file-syntax.js';
import {withoutExtraMarks} from './decoration.js';
import {structuralTags} from './dialect.js';
import {type Doc, emptyDoc} from './doc.js';
import type {ParsedComment, ParsedTag, TagReader} from './tag-reader.js';

/** Tags that instruct other tools. */
const directives = /^(?:ts-|jsx|flow$|noflow$|format$|vite-|prettier-|license$|copyright$|preserve$)/;

const tripleSlashDirective = /^\s*<(?:reference|amd-module|amd-dependency)\s/;

/** The comments with each run of adjacent `//` lines as one, under the index of its last line. */
export function joinLineComments(comments: Comment[], text: string): Map<number, Comment> {
	const joined = new Map<number, Comment>();
	for (const [index, comment] of comments.entries()) {
		const run = joined.get(index - 1);
		const gap = run?.style === 'line' && comment.style === 'line' ? text.slice(run.end, comment.start) : undefined;
		// A line that starts with `//?` is ignored, and the lines around it still form one comment.
		const written = withoutExtraMarks(comment);
		const own = written.startsWith('?') || tripleSlashDirective.test(written) ? '' : written;
		if (run && gap?.trim() === '' && gap.indexOf('\n') === gap.lastIndexOf('\n')) {
			joined.delete(index - 1);
			joined.set(index, {...run, text: `${run.text}\n${own}`, end: comment.end});
		} else {
			joined.set(index, {...comment, text: own});
		}
	}
	return joined;
}

/** Whether a `/** … *\/` block in a short-form file is short form too, rather than JSDoc. */
export function readsAsShortForm({description, tags}: ParsedComment): boolean {
	const declaring = tags.filter(({name}) => structuralTags.has(name) && name !== 'constructor');
	const usesNamepaths = tags.some(
		({name, parts}) =>
			['memberof', 'name', 'lends', 'typedef'].includes(name) ||
			(structuralTags.has(name) && parts.name?.includes('#')),
	);
	return !usesNamepaths && (declaring.length > 1 || (description === '' && structuralTags.has(tags[0]?.name ?? '')));
}

function docDeclaredBy({name: kind, annotation, parts}: ParsedTag): Doc {
	return {
		...emptyDoc(annotation.line),
		description: parts.text,
		kind: kind as SymbolKind,
		name: kind === 'constructor' ? kind : parts.name,
		type: parts.type,
		value: parts.default,
		modifiers: parts.optional ? ['optional'] : [],
		tags: [annotation],
		isShort: true,
	};
}

function headerOf({annotation}: ParsedTag): Doc {
	return {...emptyDoc(annotation.line), tags: [annotation], isHeader: true, isShort: true};
}

/** Reads a file's short-form comments from top to bottom. */
export class ShortFormReader {
	readonly #tags: TagReader;
	#last: Doc | undefined;

	constructor(tags: TagReader) {
		this.#tags = tags;
	}

	/** The docs that a comment starts. Its other annotations go to the last one started, or to the file if there is none yet. */
	read({description, tags}: ParsedComment): Doc[] {
		const docs: Doc[] = [];
		for (const tag of tags) {
			if (structuralTags.has(tag.name)) {
				this.#last = {...docDeclaredBy(tag), order: (this.#last?.order ?? -1) + 1};
				this.#tags.runHandlers(this.#last, tag.annotation);
				docs.push(this.#last);
			} else if (!directives.test(tag.name)) {
				if (this.#last) this.#tags.apply(this.#last, tag);
				else if (tag.name !== 'alias') docs.push(headerOf(tag));
			}
		}
		const first = docs.find(doc => !doc.isHeader);
		if (first) first.description ||= description.trim().replaceAll('@@', '@');
		return docs;
	}
}
