import type {Comment} from './file-syntax.js';
import {countUpTo} from './lines.js';
import type {Node} from './parser/grammar.js';

function commentAt(text: string, node: Node, lineAt: (offset: number) => number): Comment {
	const {startIndex: start, endIndex: end} = node;
	const line = lineAt(start);
	if (text[start + 1] === '/') return {style: 'line', text: text.slice(start + 2, end), start, end, line};
	// Three stars open a banner, not documentation.
	const isDoc = text[start + 2] === '*' && text[start + 3] !== '*' && end - start > 4;
	return {style: isDoc ? 'doc' : 'block', text: text.slice(start + (isDoc ? 3 : 2), end - 2), start, end, line};
}

/** A file's comments, and which of them stand at a given place in the code. */
export class CommentIndex {
	readonly all: Comment[];
	readonly #ends: number[];
	readonly #docStarts: number[];
	readonly #text: string;

	constructor(roots: Node[], text: string, lineAt: (offset: number) => number) {
		this.#text = text;
		this.all = roots.flatMap(root => root.descendantsOfType('comment')).map(node => commentAt(text, node, lineAt));
		this.#ends = this.all.map(comment => comment.end);
		this.#docStarts = this.all.filter(comment => comment.style === 'doc').map(comment => comment.start);
	}

	/** The doc comments that only white space and other comments separate from the offset, nearest last. */
	docsBefore(offset: number): number[] {
		const docs: number[] = [];
		let reach = offset;
		for (let index = countUpTo(this.#ends, offset) - 1; index >= 0; index--) {
			const comment = this.all[index] as Comment;
			if (this.#text.slice(comment.end, reach).trimStart() !== '') break;
			if (comment.style === 'doc') docs.push(index);
			reach = comment.start;
		}
		return docs.reverse();
	}

	/** Whether a doc comment starts inside the node. Code with none need not be visited. */
	hasDocIn(node: Node): boolean {
		if (this.#docStarts.length === 0) return false;
		const start = node.startIndex;
		const next = this.#docStarts[countUpTo(this.#docStarts, start - 1)];
		return next !== undefined && next < node.endIndex;
	}

	/** Whether a doc comment is inside the node or just before a class or, as `@lends` may be, an object literal. */
	hasDocNear(node: Node): boolean {
		return (
			this.hasDocIn(node) ||
			((node.type === 'object' || node.type === 'class') && this.docsBefore(node.startIndex).length > 0)
		);
	}
}
