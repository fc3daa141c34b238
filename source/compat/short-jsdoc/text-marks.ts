import {splitInlineTags} from '../../model/inline-tags.js';
import {type Ast, type AstNode, membersOf, ownersIn, partsOf, type TextMark} from './ast.js';
import type {Names} from './names.js';

const marks = /@\?([a-z]+)[ \t]+("[^"\n]+"|[\p{L}\p{N}_$#.:/-]*[\p{L}\p{N}_$])/giu;

function markOf(written: string, name: string, arg: string, holder: AstNode, names: Names): TextMark {
	const [link] = splitInlineTags(written);
	if (link?.kind !== 'link') return {name, arg};
	if (name === 'link') return {name, arg, linkLabel: link.text, linkUrl: link.name};
	return {name, arg, binding: names.marked(name, link.name, holder)};
}

/** Moves each `@?class Mesh` from its text to `textMarks`, and leaves a numbered placeholder in the text. */
export function extractTextMarks(ast: Ast, names: Names): void {
	const holders = ownersIn(ast).flatMap(owner => [owner, ...membersOf(owner)]);
	let count = 0;
	for (const holder of holders) {
		for (const node of [holder, ...partsOf(holder)]) {
			count += Object.keys(node.textMarks ?? {}).length;
			node.text = (node.text ?? '').replace(marks, (written, name: string, arg: string) => {
				const placeholder = `_shortjsdoc_textmarkplugin_${++count}`;
				node.textMarks ??= {};
				node.textMarks[placeholder] = markOf(written, name, arg, holder, names);
				return placeholder;
			});
		}
	}
}
