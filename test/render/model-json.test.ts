import {expect, test} from 'vitest';
import {projectFromSources} from '../../source/project/from-sources.js';
import {jsonFormatter} from '../../source/render/json/json.js';

test.each([0, 1, 99, 100, 250])('a model of %i classes is JSON with a line for each symbol and diagnostic', count => {
	const code = (index: number) => `/** "symbols": [\n\t] \u0085 {@link Gone} */ export class C${index} {}`;
	const sources = count === 0 ? {} : {'a.js': Array.from({length: count}, (_, index) => code(index)).join('\n')};
	const project = projectFromSources(sources);
	const {model} = project.api;
	const text = jsonFormatter.generate(project);
	expect(JSON.parse(text)).toEqual(model);
	expect(text.split('\n\t\t{')).toHaveLength(model.symbols.length + model.diagnostics.length + 1);
	expect(text).not.toContain('\u0085');
});
