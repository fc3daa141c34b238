import fs from 'node:fs';
import GithubSlugger from 'github-slugger';
import {describe, expect, test} from 'vitest';
import {help} from '../source/cli/help.js';
import {tagRowFor} from '../source/comments/tag-table.js';
import {examplesIn, folderWithDocwalk, outputOf} from './support/page-examples.js';

const docs = new URL('../docs/', import.meta.url);
const pages = fs.readdirSync(docs);
const textOf = (page: string | URL) => fs.readFileSync(new URL(page, docs), 'utf8');
const proseOf = (page: string | URL) => textOf(page).replace(/^```.*?^```$/gms, '');

describe.each(pages.filter(page => examplesIn(page).sessions.length > 0))('docs/%s', page => {
	const {files, sessions} = examplesIn(page);

	test.each(sessions.map(steps => [steps[0].command, steps]))('%s prints what the page shows', (_title, steps) => {
		const folder = folderWithDocwalk(files);
		expect(steps.map(({command}) => ({command, output: outputOf(folder, command)}))).toEqual(steps);
	});
});

function exists(target: URL): boolean {
	if (!fs.existsSync(target) || target.hash === '') return fs.existsSync(target);
	const slugger = new GithubSlugger();
	return [...proseOf(target).matchAll(/^#+ (.*)/gm)].some(([, title]) => `#${slugger.slug(title)}` === target.hash);
}

test.each(['../README.md', ...pages])('the links in %s lead somewhere', page => {
	const links = [
		...proseOf(page)
			.replace(/`[^`]*`/g, '')
			.matchAll(/\]\((?!https?:)([^)]+)\)/g),
	].map(([, link]) => link);
	expect(links.filter(link => !exists(new URL(link, new URL(page, docs))))).toEqual([]);
});

test('the README lists every page', () => {
	expect(pages.filter(page => !textOf('../README.md').includes(`(docs/${page})`))).toEqual([]);
});

test('docs/command-line.md has every option that --help lists', () => {
	expect(help.match(/--[a-z-]+/g)?.filter(option => !textOf('command-line.md').includes(`\`${option}`))).toEqual([]);
});

test('every tag in the table of docs/comments.md has a meaning', () => {
	const table = /^\| to say .*?\n\n/ms.exec(textOf('comments.md'))[0];
	expect(table.match(/(?<=`@)\w+/g).filter(tag => !tagRowFor(tag))).toEqual([]);
});
