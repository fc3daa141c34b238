import fs from 'node:fs';
import path from 'node:path';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest';
import {docwalk} from '../support/cli.js';
import {folderWith} from '../support/folder.js';
import {zoo} from './manuals.js';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
	.flatMap(name => (process.env.PATH ?? '').split(path.delimiter).map(folder => path.join(folder, name)))
	.find(file => fs.existsSync(file));
if (!executablePath)
	console.warn('Skipping the browser tests of the HTML manual: no Chromium or Chrome is on the PATH.');

const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
const eventually = read => expect.poll(read, {timeout: 30_000});
const shownText = (page, selector) => page.locator(`${selector}:visible`).allInnerTexts();
const titleOn = page => eventually(async () => (await shownText(page, 'h1')).join());

describe.skipIf(!executablePath)('the HTML manual in a browser', () => {
	let browser;
	beforeAll(async () => {
		browser = await chromium.launch({executablePath, args});
	});
	afterAll(() => browser?.close());

	/** Writes a manual with the built program and opens it from disk. Any error, dialog or request fails the test. */
	async function open({files = zoo, flags = [], hash = '', ...options} = {}) {
		const folder = folderWith(files);
		expect(docwalk(folder, ['-f', 'html', '-o', 'api.html', ...flags]).status).toBe(0);
		const page = await browser.newPage({offline: true, ...options});
		const address = pathToFileURL(path.join(folder, 'api.html')).href;
		const surprises = [];
		page.on('pageerror', error => surprises.push(error.message));
		page.on('console', message => surprises.push(message.text()));
		page.on('dialog', dialog => surprises.push(dialog.message()) && dialog.dismiss());
		page.on('request', request => request.url() === address || surprises.push(request.url()));
		onTestFinished(async () => {
			await page.close();
			expect(surprises).toEqual([]);
		});
		await page.goto(address + hash);
		return page;
	}

	test('it opens on the overview, and the sidebar leads to one page at a time', async () => {
		const page = await open();
		await titleOn(page).toBe('zoo 1.2.0');
		await page.locator('.tree a', {hasText: 'Lion'}).click();
		await titleOn(page).toBe('Lion');
		expect(await shownText(page, '.tree [aria-current]')).toEqual(['Lion']);
		expect(await page.title()).toBe('Lion · zoo');
	});

	test('type links and inheritance can be followed, and the way back works', async () => {
		const page = await open({hash: '#Lion'});
		await page.locator('.declaration a:visible', {hasText: 'Animal'}).click();
		await titleOn(page).toBe('Animal');
		await page.locator('.declaration a:visible', {hasText: 'Food'}).click();
		await titleOn(page).toBe('Food');
		await page.goBack();
		await titleOn(page).toBe('Animal');
		await page.locator('.facts a:visible').getByText('Lion', {exact: true}).click();
		await titleOn(page).toBe('Lion');
	});

	test("a member's address opens its page, scrolled to it", async () => {
		const page = await open({hash: '#Animal.sleep', viewport: {width: 1000, height: 300}});
		await titleOn(page).toBe('Animal');
		const {y} = await page.locator('[id="Animal.sleep"]').boundingBox();
		expect(y).toBeGreaterThanOrEqual(0);
		expect(y).toBeLessThan(150);
	});

	test('the filter finds classes and members from the keyboard', async () => {
		const page = await open();
		const matches = () => eventually(() => shownText(page, '.matches li:not(:empty)'));
		await page.keyboard.type('/slee');
		await matches().toEqual(['sleepLion', 'sleepAnimal']);
		await page.keyboard.press('ArrowDown');
		await page.keyboard.press('Enter');
		await titleOn(page).toBe('Animal');
		await page.fill('.filter', 'anml.feed');
		await matches().toEqual(['feedAnimal']);
		await page.fill('.filter', 'tiger');
		await matches().toEqual(['Nothing matches']);
		await page.press('.filter', 'Escape');
		await eventually(() => page.isVisible('.tree')).toBe(true);
	});

	test('examples and sources are highlighted', async () => {
		const page = await open({hash: '#Animal.feed'});
		const colourOf = locator => locator.first().evaluate(element => getComputedStyle(element).color);
		const plain = await colourOf(page.locator('pre:visible'));
		expect(await colourOf(page.locator('pre:visible').getByText('const', {exact: true}))).not.toBe(plain);
		await page.locator('[id="Animal.feed"] summary').click();
		expect(await colourOf(page.locator('.source pre:visible').getByText('return', {exact: true}))).not.toBe(plain);
	});

	test("it follows the system's light or dark, until the button says otherwise", async () => {
		const page = await open({colorScheme: 'dark'});
		const paper = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
		expect(await paper()).toBeLessThan(50);
		await page.emulateMedia({colorScheme: 'light'});
		expect(await paper()).toBeGreaterThan(200);
		await page.click('.theme');
		expect(await paper()).toBeLessThan(50);
	});

	test('on a narrow screen a button opens the sidebar, and nothing overflows', async () => {
		const files = {...zoo, 'long.ts': `/** ${'x'.repeat(99)} */\nexport class ${'Long'.repeat(20)} {}`};
		const page = await open({files, viewport: {width: 360, height: 640}});
		expect(await page.isVisible('.tree')).toBe(false);
		await page.click('.menu');
		await page.locator('.tree a', {hasText: 'Long'}).click();
		await titleOn(page).toBe('Long'.repeat(20));
		expect(await page.isVisible('.tree')).toBe(false);
		expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
	});

	test('without scripts it is one long page', async () => {
		const page = await open({javaScriptEnabled: false});
		expect(await shownText(page, 'h1')).toEqual(['zoo 1.2.0', 'Animal', 'Lion', 'Food']);
	});

	test('markup in comments, names and code neither runs nor loads anything', async () => {
		const markup = '</noscript><img src=missing.png onerror=alert(1)><script>alert(2)</script>';
		const code = `/** ${markup} */\nexport class Trap {\n'${markup}'() { return '${markup}'; }\n}`;
		const page = await open({files: {'trap.js': code}, hash: '#Trap'});
		await page.click('.source summary');
		await eventually(() => shownText(page, '.source pre')).toEqual([expect.stringContaining(markup)]);
		await page.fill('.filter', 'onerror');
		await eventually(() => shownText(page, '.matches a')).toEqual([`${markup}Trap`]);
		expect(await page.locator('body :is(img, script)').count()).toBe(0);
	});

	test('a script among the templates runs', async () => {
		const files = {...zoo, 'look/html-mine.js': "document.documentElement.lang = 'fr';"};
		const page = await open({files, flags: ['--templates', 'look']});
		expect(await page.getAttribute('html', 'lang')).toBe('fr');
	});
});
