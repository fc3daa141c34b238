import path from 'node:path';
import {expect, test} from 'vitest';
import {folderWith} from '../support/folder.js';
import {htmlOf, markdownOf, textOf, zoo} from './manuals.js';

const using = files => ({templates: folderWith(files)});

test('a main template replaces the whole manual', () => {
	const templates = using({'markdown.hbs': '{{title}}:{{#each pages}} {{kind}} {{name}}{{/each}}'});
	expect(markdownOf(zoo, templates).source).toBe('zoo: class Animal class Lion interface Food\n');
});

test('a partial replaces only its part, and may use partials of its own', () => {
	const {text} = htmlOf(zoo, using({'html-sections.hbs': '{{> html-mine}}', 'html-mine.hbs': '<p>({{name}})</p>'}));
	expect(text).toContain('Gives it a meal. (feed)');
	expect(text).not.toContain('What it gets');
});

test('links still work when a template adds headings that take their slugs', () => {
	const manual = markdownOf(zoo, using({'markdown-description.hbs': '{{declaration}}\n\n##### Food\n\n'}));
	expect(manual.source).toMatch(/\[Food\]\(#food-\d+\)/);
	expect(manual.destinationsOf('Food')).toEqual(['food.ts:2']);
});

test('a link becomes text when a template drops its heading', () => {
	const templates = using({'markdown.hbs': '{{#each pages}}{{link name anchor}} {{/each}}'});
	expect(markdownOf(zoo, templates).source).toBe('Animal Lion Food\n');
});

test('two braces escape for the format, and three do not', () => {
	const sources = '/** <b>_a_</b> */\nexport class Odd {}';
	const template = '{{pages.[0].symbol.description}} {{{pages.[0].symbol.description}}}';
	const templates = using({'markdown.hbs': template, 'html.hbs': template});
	expect(markdownOf(sources, templates).source).toBe('&lt;b&gt;\\_a\\_&lt;/b&gt; <b>_a_</b>\n');
	expect(htmlOf(sources, templates).source).toBe('&lt;b&gt;_a_&lt;/b&gt; <b>_a_</b>');
});

test('a style sheet of a new name follows the built-in ones, and one of the same name replaces it', () => {
	const {all} = htmlOf(zoo, using({'html-brand.css': 'h1{color:teal}', 'html-theme.css': ':root{--link:red}'}));
	const style = textOf(all('style')[0]);
	expect(style).toMatch(/\.sidebar.*:root\{--link:red\}.*h1\{color:teal\}$/);
	expect(style).not.toContain('light-dark');
});

test.each([
	['a\n{{#if title}}\n{{/each}}', /markdown-page\.hbs:2: if doesn't match each$/],
	['a\n\n{{title', /markdown-page\.hbs:3: Expecting /],
	['{{> nowhere}}', /markdown-page\.hbs: the partial nowhere could not be found$/i],
	['{{shout title}}', /markdown-page\.hbs: missing helper: "shout"$/i],
	['{{> markdown-page}}', /markdown-page\.hbs: maximum call stack/i],
])('the broken template %j is named with its cause', (template, message) => {
	expect(() => markdownOf(zoo, using({'markdown-page.hbs': template}))).toThrow(message);
});

test('a folder that has no template of the format, or is missing, is refused', () => {
	const {templates} = using({'markdown.hbs': ''});
	expect(() => htmlOf(zoo, {templates})).toThrow(`${templates}: no template for html`);
	expect(() => htmlOf(zoo, {templates: path.join(templates, 'gone')})).toThrow('gone: cannot read the templates');
});
