import fs from 'node:fs';
import path from 'node:path';
import {expect, onTestFinished, test, vi} from 'vitest';
import {browserCommands, openInBrowser} from '../../../source/explorer/effects/browser.js';
import {folderWith} from '../../support/folder.js';

const url = 'https://example.com/?a=$&b';

test.each([
	['firefox --new-tab', [['firefox', '--new-tab', url]]],
	['~/bin/web %s --wait', [['/home/u/bin/web', url, '--wait']]],
	['web --url=%s --zoom=100%%', [['web', `--url=${url}`, '--zoom=100%']]],
	[
		'w3m:lynx -dump %s::',
		[
			['w3m', url],
			['lynx', '-dump', url],
		],
	],
	['web --proxy=socks://host "a:b"', [['web', '--proxy=socks://host', 'a:b', url]]],
	['', [['xdg-open', url]]],
])('BROWSER=%s gives its commands in order', (BROWSER, commands) => {
	expect(browserCommands(url, {env: {BROWSER, HOME: '/home/u'}, platform: 'linux'})).toEqual(commands);
});

test('on Windows the list is split at semicolons', () => {
	const commands = browserCommands(url, {env: {BROWSER: 'C:\\web.exe;edge'}, platform: 'win32'});
	expect(commands).toEqual([
		['C:\\web.exe', url],
		['edge', url],
	]);
});

test('the first browser that works is used, and an address stays text inside a script', async () => {
	const log = path.join(folderWith(), 'log');
	vi.stubEnv('BROWSER', `no-such-browser:false:sh -c 'echo %s >> ${log}':sh -c 'echo late >> ${log}'`);
	onTestFinished(() => void vi.unstubAllEnvs());
	expect(await openInBrowser('https://example.com/a_(b);c')).toBe(true);
	expect(fs.readFileSync(log, 'utf8')).toBe('https://example.com/a_%28b%29%3bc\n');
});
