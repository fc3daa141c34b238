import {describe, expect, test} from 'vitest';
import {folderWith} from '../support/folder.js';
import {examplesIn, outputOf} from '../support/page-examples.js';

describe.each(['search.md', 'outputs.md'])('docs/%s', page => {
	const {files, sessions} = examplesIn(page);

	test.each(sessions.map(steps => [steps[0].command, steps]))('%s prints what the page shows', (_title, steps) => {
		const folder = folderWith(files);
		expect(steps.map(({command}) => ({command, output: outputOf(folder, command)}))).toEqual(steps);
	});
});
