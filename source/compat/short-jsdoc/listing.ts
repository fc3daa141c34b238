import {readDocs} from '../../comments/read-docs.js';
import {joinLineComments} from '../../comments/short-form.js';
import type {SourceFile} from '../../input/text/source-file.js';
import type {Comment} from '../../syntax/file-syntax.js';
import {countWhile} from '../../syntax/lines.js';
import {type Ast, type AstNode, own} from './ast.js';

/** A file and its comments. `name` is what the syntax tree calls it. */
export type ListedFile = SourceFile & {name: string; comments: Comment[]};

/** Where a line's comment stands. */
export type Whereabouts = Pick<AstNode, 'fileName' | 'commentRange'> & {inLineComment: boolean};

type Entry = {name: string; offset: number; comments: Comment[]; isShort: boolean};

/** The line of its file on which a place in `source` stands. A file starts two lines under its heading. */
export function lineOfOffset({source, files}: Ast, fileName: string, offset: number): number {
	const [heading = 0] = own(files, fileName)?.commentRange ?? [];
	return source.slice(heading, offset).split('\n').length - 2;
}

/** All the files as one text, which is what short-jsdoc's ranges count in. */
export class Listing {
	readonly #entries = new Map<string, Entry>();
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
		return this.#entries.get(path)?.isShort ?? false;
	}

	/** The annotation that a written one stands for. */
	unaliased(annotation: string): string {
		const alias = this.#aliases.get(annotation);
		return alias?.type === 'annotation' ? alias.target : annotation;
	}

	/** The comment that holds a line, or else the last one before it. */
	locate(path: string, line: number): Whereabouts {
		const {name = path, offset = 0, comments = []} = this.#entries.get(path) ?? {};
		const comment = comments[countWhile(comments, each => each.line <= line) - 1];
		return {
			commentRange: comment && [offset + comment.start, offset + comment.end],
			fileName: name,
			inLineComment: comment?.style === 'line',
		};
	}

	#add(file: ListedFile, dialect: 'auto' | 'short'): void {
		const {path, name, text, comments} = file;
		const heading = `//@filename {Foo} fileName ${name}`;
		const start = this.#source.length + 2;
		this.#source += `\n\n${heading}\n\n`;
		const docs = readDocs(file, comments, {dialect}, []);
		this.#entries.set(path, {
			name,
			offset: this.#source.length,
			comments: [...joinLineComments(comments, text).values()].filter(comment => comment.text.trim() !== ''),
			isShort: dialect === 'short' || [...docs.byComment.values()].flat().some(doc => doc.isShort),
		});
		this.#source += text;
		this.#files.set(name, {
			annotation: 'filename',
			name: 'fileName',
			text: '',
			commentRange: [start, start + heading.length],
			fileName: name,
		});
		for (const [alias, target] of docs.typeAliases) this.#aliases.set(alias, {type: 'class', name: alias, target});
		for (const [alias, target] of docs.tagAliases) this.#aliases.set(alias, {type: 'annotation', name: alias, target});
	}
}
