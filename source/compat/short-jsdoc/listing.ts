import {structuralTags} from '../../comments/dialect.js';
import {joinLineComments} from '../../comments/short-form.js';
import {parseTagBody} from '../../comments/tag-body.js';
import type {FileFacts, WrittenPair} from '../../declarations/facts.js';
import type {Comment} from '../../syntax/file-syntax.js';
import {countWhile} from '../../syntax/lines.js';
import {type Ast, type AstNode, annotationNode, own} from './ast.js';

/** A file's text, and its facts with their pairs. `name` is what the syntax tree calls it. */
export type ListedFile = {name: string; text: string; facts: FileFacts};

/** Where a line's comment stands. */
export type CommentPlace = Pick<AstNode, 'fileName' | 'commentRange'> & {inLineComment: boolean};

type PlacedFile = {name: string; offset: number; comments: Comment[]; isShort: boolean};

/** The line of its file on which a place in `source` stands. A file starts two lines under its heading. */
export function lineOfOffset({source, files}: Ast, fileName: string, offset: number): number {
	const [heading = 0] = own(files, fileName)?.commentRange ?? [];
	return source.slice(heading, offset).split('\n').length - 2;
}

/** The annotations before a file's first declaration. In short-jsdoc they are the children of the file's own node. */
function leadingAnnotations(pairs: WrittenPair[]): AstNode[] {
	const declaring = pairs.filter(pair => pair.isShort && pair.draft !== undefined);
	const firstComment = declaring.reduce((first, {comment = first}) => Math.min(first, comment), Infinity);
	return pairs
		.filter(({comment = Infinity, draft}) => draft === undefined && comment <= firstComment)
		.flatMap(pair => (pair.tags.some(({tag}) => structuralTags.has(tag)) ? [] : pair.tags))
		.sort((a, b) => a.line - b.line)
		.filter(({tag}) => tag !== 'alias')
		.map(({tag, body}) => {
			const {type, text} = parseTagBody(body, 'type', false);
			return annotationNode(tag, type, undefined, text);
		});
}

/** All the files as one text, which is what short-jsdoc's ranges count in. */
export class Listing {
	readonly #placed = new Map<string, PlacedFile>();
	readonly #files = new Map<string, AstNode>();
	readonly #aliases = new Map<string, Ast['alias'][string]>();
	#source = '';

	constructor(files: ListedFile[], dialect: 'auto' | 'short') {
		for (const file of files) this.#add(file, dialect);
	}

	/** The parts of the syntax tree that are about files rather than symbols. */
	get ast(): Pick<Ast, 'source' | 'files' | 'alias'> {
		return {source: this.#source, files: Object.fromEntries(this.#files), alias: Object.fromEntries(this.#aliases)};
	}

	/** Whether the file is written in short form. */
	isShort(path: string): boolean {
		return this.#placed.get(path)?.isShort ?? false;
	}

	/** The annotation that a written one stands for. */
	unaliased(annotation: string): string {
		const alias = this.#aliases.get(annotation);
		return alias?.type === 'annotation' ? alias.target : annotation;
	}

	/** The comment that holds a line, or else the last one before it. */
	locate(path: string, line: number): CommentPlace {
		const {name = path, offset = 0, comments = []} = this.#placed.get(path) ?? {};
		const comment = comments[countWhile(comments, each => each.line <= line) - 1];
		return {
			commentRange: comment && [offset + comment.start, offset + comment.end],
			fileName: name,
			inLineComment: comment?.style === 'line',
		};
	}

	#add({name, text, facts}: ListedFile, dialect: 'auto' | 'short'): void {
		const {file: path, comments = [], pairs = [], typeAliases, tagAliases} = facts;
		const heading = `//@filename {Foo} fileName ${name}`;
		const start = this.#source.length + 2;
		this.#source += `\n\n${heading}\n\n`;
		const isShort = dialect === 'short' || pairs.some(pair => pair.isShort);
		const children = isShort ? leadingAnnotations(pairs) : [];
		this.#placed.set(path, {
			name,
			offset: this.#source.length,
			comments: [...joinLineComments(comments, text).values()].filter(comment => comment.text.trim() !== ''),
			isShort,
		});
		this.#source += text;
		this.#files.set(name, {
			annotation: 'filename',
			name: 'fileName',
			text: '',
			...(children.length > 0 && {children}),
			commentRange: [start, start + heading.length],
			fileName: name,
		});
		for (const [alias, target] of typeAliases) this.#aliases.set(alias, {type: 'class', name: alias, target});
		for (const [alias, target] of tagAliases) this.#aliases.set(alias, {type: 'annotation', name: alias, target});
	}
}
