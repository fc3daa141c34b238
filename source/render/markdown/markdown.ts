import {slug} from 'github-slugger';
import type {Formatter} from '../formatter.js';
import {manualOf} from '../manual/manual.js';
import {type Block, emphasised, type Run} from '../manual/rich.js';
import {renderTemplates, templateFiles, type Writer} from '../templates.js';
import {headingMark, withSlugs} from './anchors.js';
import {listItem, writeMarkdown} from './write.js';

/** A browser wraps a signature by itself. */
const signatureWidth = 100_000;

/** The text of a heading that the anchor leads to. A name such as `$` needs a word beside it to have a slug. */
function anchored(text: unknown, anchor = ''): string {
	const name = String(text);
	return writeMarkdown([slug(name) === '' ? `${name} (symbol)` : name]) + headingMark(anchor);
}

/** An item of a list: a term, and after a dash its description, which may go on for several paragraphs. */
function item(term: Run[], description: Block[] = [], name?: string): string {
	const [first, ...rest] = description;
	const opening = first?.kind === 'paragraph' ? first.runs : undefined;
	const label = name ? [emphasised('code', name), ' '] : [];
	const runs = [...label, ...term, ...(opening && term.length > 0 ? [' – '] : []), ...(opening ?? [])];
	const line: Block[] = runs.length > 0 ? [{kind: 'paragraph', runs}] : [];
	return listItem(writeMarkdown([...line, ...(opening ? rest : description)]));
}

const writer: Writer = {
	name: 'markdown',
	write: writeMarkdown,
	helpers: {
		link: (text: unknown, anchor?: string) => writeMarkdown([{kind: 'link', anchor, runs: [String(text)]}]),
		webLink: (text: unknown, url?: string) => writeMarkdown([{kind: 'link', url, runs: [String(text)]}]),
		anchored,
		item,
		indent: (depth: number) => '  '.repeat(depth),
	},
};

/** One Markdown file, whose links work as GitHub renders it. */
export const markdownFormatter: Formatter = {
	generate(project, {templates, includePrivate = false} = {}) {
		const files = templateFiles(writer.name, templates);
		const text = renderTemplates(writer, files, manualOf(project, includePrivate, signatureWidth));
		return `${withSlugs(text).trimEnd()}\n`;
	},
};
