import {describe, expect, test} from 'vitest';
import {examplesIn, folderWithDocwalk, outputOf} from '../support/page-examples.js';

describe.each(['library.md', 'plugins.md', 'from-short-jsdoc.md', 'from-coddoc.md'])('docs/%s', page => {
	const {files, sessions} = examplesIn(page);

	test.each(sessions.map(steps => [steps[0].command, steps]))('%s prints what the page shows', (_title, steps) => {
		const folder = folderWithDocwalk(files);
		expect(steps.map(({command}) => ({command, output: outputOf(folder, command)}))).toEqual(steps);
	});
});
