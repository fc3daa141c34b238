import {slug} from 'github-slugger';
import {manualOf} from '../../document/manual/manual.js';
import {type Block, emphasised, paragraph, type Run} from '../../document/text.js';
import {manualFormatter} from '../manual-formatter.js';
import {renderTemplates, type Writer} from '../templates.js';
import {headingMark, withSlugs} from './anchors.js';
import {linked} from './runs.js';
import {listItem, writeMarkdown} from './write.js';

/** A name such as `$` needs a word beside it to have a slug. */
const headingText = (name: string): string => (slug(name) === '' ? `${name} (symbol)` : name);

/** A term, and after a dash its description, which may go on for several paragraphs. */
function termBlocks(term: Run[], description: Block[] = [], name?: string): Block[] {
	const [first, ...rest] = description;
	const opening = first?.kind === 'paragraph' ? first.runs : undefined;
	const label = name ? [emphasised('code', name), ' '] : [];
	const line = paragraph(...label, ...term, ...(opening && term.length > 0 ? [' – '] : []), ...(opening ?? []));
	return [...line, ...(opening ? rest : description)];
}

const helpersFor = (write: Writer['write']): Writer['helpers'] => ({
	link: (text: unknown, anchor?: string) => linked(write([String(text)]), {anchor}),
	webLink: (text: unknown, url?: string) => linked(write([String(text)]), {url}),
	anchored: (text: unknown, anchor = '') => write([headingText(String(text))]) + headingMark(anchor),
	item: (term: Run[], description?: Block[], name?: string) => listItem(write(termBlocks(term, description, name))),
	indent: (depth: number) => '  '.repeat(depth),
});

/** One Markdown file, whose links work as GitHub renders it. */
export const markdownFormatter = manualFormatter('markdown', (contents, files) => {
	const write: Writer['write'] = text => writeMarkdown(text, contents);
	const text = renderTemplates({name: 'markdown', write, helpers: helpersFor(write)}, files, manualOf(contents));
	return `${withSlugs(text).trimEnd()}\n`;
});
