import {expect, test} from 'vitest';
import {modelJson} from '../../source/commands/model-json.js';
import {jsonFormatter} from '../../source/formats/json.js';
import {projectFromSources} from '../../source/project/from-sources.js';

test.each([0, 1, 49, 50, 120])('the pieces of a model of %i classes join to what the formatter gives', count => {
	const code = (index: number) => `/** "symbols": [\n\t] \u0085 {@link Gone} */ export class C${index} {}`;
	const sources = count === 0 ? {} : {'a.js': Array.from({length: count}, (_, index) => code(index)).join('\n')};
	const project = projectFromSources(sources);
	expect([...modelJson(project.api.model)].join('')).toBe(jsonFormatter.generate(project));
});
