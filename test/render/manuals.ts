import Slugger from 'github-slugger';
import {DomUtils, parseDocument} from 'htmlparser2';
import {marked} from 'marked';
import {projectFromSources} from '../../source/project/from-sources.js';
import {htmlFormatter} from '../../source/render/html/html.js';
import {markdownFormatter} from '../../source/render/markdown/markdown.js';

/** The project of one TypeScript text, or of texts by path. */
function projectOf(sources, {plugins, entries = []} = {}) {
	return {...projectFromSources(typeof sources === 'string' ? {'lib.ts': sources} : sources, {plugins}), entries};
}

const isHeading = ({name}) => /^h[1-6]$/.test(name);

/** The text of a node, as a reader sees it. */
export const textOf = node => DomUtils.textContent(node).replace(/\s+/g, ' ').trim();

/** A manual as a browser has it. */
function manualOf(source, document) {
	const elements = DomUtils.findAll(() => true, document.children);
	const all = name => elements.filter(element => element.name === name);
	const targetOf = href => elements.find(({attribs}) => attribs.id === decodeURIComponent(href.slice(1)));
	return {
		source,
		elements,
		all,
		text: textOf(all('main')[0] ?? document),
		/** The links within the manual that lead nowhere. */
		deadLinks: () => all('a').flatMap(({attribs: {href}}) => (href?.startsWith('#') && !targetOf(href) ? href : [])),
		/** Where the links with this text lead: a web address, or the file and line that is named at their target. */
		destinationsOf(text) {
			const hrefs = all('a').flatMap(link => (textOf(link) === text && link.attribs.href) || []);
			const placeAfter = target =>
				elements
					.slice(elements.indexOf(target))
					.filter(({name}) => ['p', 'sub', 'span'].includes(name))
					.map(textOf)
					.find(each => /^\S+:\d+$/.test(each));
			return [...new Set(hrefs)].map(href => (href.startsWith('#') ? placeAfter(targetOf(href)) : href));
		},
	};
}

/** Renders Markdown, and gives each heading the id that GitHub would. */
function rendered(markdown) {
	const document = parseDocument(marked.parse(markdown, {gfm: true}));
	const slugger = new Slugger();
	for (const heading of DomUtils.findAll(isHeading, document.children)) {
		heading.attribs.id = slugger.slug(DomUtils.textContent(heading));
	}
	return document;
}

/** The Markdown manual of some sources, rendered. */
export function markdownOf(sources, options?) {
	const source = markdownFormatter.generate(projectOf(sources, options), options);
	return manualOf(source, rendered(source));
}

/** The HTML manual of some sources, parsed. */
export function htmlOf(sources, options?) {
	const source = htmlFormatter.generate(projectOf(sources, options), options);
	return manualOf(source, parseDocument(source));
}

/** For `describe.each`. */
export const formats = [
	['markdown', markdownOf],
	['html', htmlOf],
];

/** A small package. */
export const zoo = {
	'package.json': '{"name": "zoo", "version": "1.2.0", "description": "Keeps animals."}',
	'animals/animal.ts': `import type {Food} from '../food.js';
/** Something that lives here. */
export class Animal {
	/**
	 * Gives it a meal.
	 * @param food What it gets.
	 * @returns Whether it ate.
	 * @throws {RangeError} If it is full.
	 * @since 1.1
	 * @example
	 * const ate = await leo.feed(steak);
	 */
	feed(food: Food): Promise<boolean> {
		return digest(food);
	}
	/** Closes its eyes. */
	sleep() {}
	private dream() {}
}`,
	'animals/lion.ts': `import {Animal} from './animal.js';
/** A large cat. See {@link Animal#feed}. */
export class Lion extends Animal {
	sleep() {}
	/** @deprecated Too loud. */
	roar() {}
}`,
	'food.ts': '/** What is eaten. */\nexport interface Food {\n\tgrams: number;\n}',
};
