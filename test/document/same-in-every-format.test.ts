import {DomUtils, parseDocument} from 'htmlparser2';
import {marked} from 'marked';
import {expect, test} from 'vitest';
import {completeDocumentOf} from '../../source/document/document-of.js';
import {urlOf} from '../../source/document/view.js';
import {formatterFor} from '../../source/render/formats.js';
import {layOut} from '../../source/render/terminal/page-of.js';
import {isHeading} from '../../source/render/terminal/text/layout.js';
import {textOf} from '../../source/render/terminal/text/line.js';
import {linesOf} from '../render/terminal/shown.js';
import {opened} from './worked-out.js';

// Each file has one symbol, so that each symbol has a page in the manuals too.
const files = {
	'tool.ts': '/** Does work. */\nexport interface Tool {\n\t/** Works. */\n\tuse(): void;\n}',
	'blade.ts': "import type {Tool} from './tool.js';\nexport class Blade implements Tool {\n\tuse(): void {}\n}",
	'saw.ts':
		"import {Blade} from './blade.js';\n/** Has teeth. */\nexport class Saw extends Blade {\n\tteeth: number = 40;\n}",
	'options.ts':
		'export interface Options<Unit> {\n\t/** How deep. */\n\tdepth?: Unit;\n\t/** How fast. */\n\tspeed?: Unit;\n}',
	'shallow.ts': "import type {Options} from './options.js';\nexport type Shallow = Omit<Options<Date>, 'depth'>;",
	'grain.ts': "export type Grain =\n\t/** With it. */\n\t| 'along'\n\t/** Against it. */\n\t| 'across';",
	'cut.ts': `import type {Options} from './options.js';
import {Saw} from './saw.js';
/**
 * Cuts with a {@link Saw}. See [the guide](https://example.com/guide).
 * @param saw What to cut with.
 * @returns The pieces.
 * @throws {RangeError} If it is blunt.
 * @example cut(saw)
 * @see https://example.com/more
 */
export function cut(saw: Saw, options?: Options<Date>): Promise<Saw[]>;
/** Cuts by hand. */
export function cut(by: 'hand', from: 1, to: 2): void;
export function cut(): any {}`,
};

const titles =
	`Ancestors,Implements,Overrides,Extended by,Implemented by,Overridden by,Inherited from,From,Parameters,Returns,Throws,Example,See also,Choices,Overload 2 of 2,Properties,Methods`.split(
		',',
	);
const titleOf = (text: string) => titles.find(title => text === title || text.startsWith(`${title} `));
/** A manual has many members on a page, so it writes `Blade#use` where a member's own page has `Blade`. */
const withoutMember = (text: string) => text.replace(/#.*/, '');
const sorted = (texts: (string | undefined)[]) => [...new Set(texts.filter(Boolean))].sort();

/** The titles and the links of a page in the terminal, with those of its own members' pages, which a manual has on it. */
async function inTerminal({context}, symbol) {
	const printed = {...context, isInteractive: false, width: 200};
	const symbols = [symbol, ...context.project.api.childrenOf(symbol)];
	const documents = await Promise.all(symbols.map(({id}) => completeDocumentOf({kind: 'symbol', id}, printed)));
	const lines = documents.flatMap(document => linesOf(layOut(document, printed)));
	const labelled = lines.filter(line => isHeading(line) || line[0]?.styles.includes('muted'));
	// A manual has no page for a file's source, and does not link each `number` and `string` to the web.
	const links = lines
		.flat()
		.filter(({target, styles}) => target && target.kind !== 'source' && !styles.includes('primitive'));
	return {
		titles: sorted(labelled.map(line => titleOf(textOf(line)))),
		addresses: sorted(links.map(({target}) => urlOf(target))),
		names: sorted(
			links.map(({text, target}) => (urlOf(target) || text === symbol.name ? undefined : withoutMember(text))),
		),
	};
}

/** The same for the elements of a manual from a page's heading to the next page's. */
function inManual(html: string, symbol, pageHeading: string) {
	const elements = DomUtils.findAll(() => true, parseDocument(html).children);
	const textIn = element => DomUtils.textContent(element).replace(/:$/, '');
	const start = elements.findIndex(each => each.name === pageHeading && textIn(each) === symbol.name);
	const end = elements.findIndex((each, index) => index > start && each.name === pageHeading);
	const page = elements.slice(start + 1, end < 0 ? undefined : end);
	const links = page.filter(({name, attribs}) => name === 'a' && attribs.href);
	const isInside = ({attribs}) => attribs.href.startsWith('#');
	return {
		titles: sorted(page.filter(({name}) => /^(?:h[2-4]|dt|strong)$/.test(name)).map(each => titleOf(textIn(each)))),
		addresses: sorted(links.filter(link => !isInside(link)).map(({attribs}) => attribs.href)),
		names: sorted(
			links
				.filter(isInside)
				.map(textIn)
				.map(withoutMember)
				.filter(text => text !== symbol.name),
		),
	};
}

test('the terminal, Markdown and HTML give the same sections, relations and links', async () => {
	const folder = await opened(files);
	const {api} = folder.project;
	const manual = async (name: string) => (await formatterFor(name)).generate(folder.project);
	const [markdown, html] = [marked.parse(await manual('markdown'), {async: false}), await manual('html')];
	const seen = new Set<string>();
	for (const symbol of api.symbols.filter(each => api.parentOf(each)?.isFile)) {
		const terminal = await inTerminal(folder, symbol);
		expect(inManual(markdown, symbol, 'h2'), `${symbol.name} in Markdown`).toEqual(terminal);
		expect(inManual(html, symbol, 'h1'), `${symbol.name} in HTML`).toEqual(terminal);
		for (const title of terminal.titles) seen.add(title);
	}
	expect(titles.filter(title => !seen.has(title))).toEqual(['Overrides', 'Overridden by']);
}, 60_000);
