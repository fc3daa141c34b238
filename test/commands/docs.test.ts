import fs from 'node:fs';
import {expect, test} from 'vitest';
import {help} from '../../source/commands/help.js';
import {examplesIn, folderWithDocwalk, outputOf} from '../support/page-examples.js';

test('the commands in docs/command-line.md print what it shows', () => {
	const {files, sessions} = examplesIn('command-line.md');
	const folder = folderWithDocwalk(files);
	const steps = sessions.flat();
	expect(steps).not.toEqual([]);
	expect(steps.map(({command}) => ({command, output: outputOf(folder, command)}))).toEqual(steps);
});

test('docs/command-line.md has every option that --help lists', () => {
	const page = fs.readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
	expect(help.match(/--[a-z-]+/g)?.filter(option => !page.includes(`\`${option}`))).toEqual([]);
});
