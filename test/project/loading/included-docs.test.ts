import path from 'node:path';
import {expect, test} from 'vitest';
import {projectFromSources} from '../../../source/project/from-sources.js';
import {loadProjectSync} from '../../../source/project/load-sync.js';
import type {Project} from '../../../source/project/project.js';
import {folderWith} from '../../support/folder.js';

const including = (text: string) => `/**\n * A kit.\n * @includeDoc ${text}\n */\nexport class Kit {}`;
const contentIn = ({api}: Project) => api.symbols.flatMap(symbol => symbol.tags).find(tag => tag.content)?.content;

function load(text: string): Project {
	const folder = folderWith({
		'secret.md': 'Secret.',
		'kit/package.json': {},
		'kit/.env': 'Secret.',
		'kit/docs/first steps.md': '# Guide',
		'kit/docs/escape.md': {link: '../../secret.md'},
		'kit/lib/kit.js': including(text),
	});
	return loadProjectSync([path.join(folder, 'kit/lib')], {cache: false});
}

test.each(['[The Guide] ../docs/first steps.md', '[Guide] [../docs/first steps.md]', '../docs/first steps.md'])(
	'@includeDoc %s holds the text of that file',
	text => {
		const project = load(text);
		expect(contentIn(project)).toBe('# Guide');
		expect(project.api.model.diagnostics).toEqual([]);
	},
);

test.each([
	['../../secret.md', 'it is outside the project'],
	['/etc/passwd', 'it is outside the project'],
	['../docs/escape.md', 'it is outside the project'],
	['../.env', 'it is a hidden file'],
	['missing.md', 'no such file or directory'],
	['../docs', 'it is a folder, not a regular file'],
])('%s is not included, because %s', (location, cause) => {
	const project = load(`[Title] ${location}`);
	expect(contentIn(project)).toBeUndefined();
	expect(project.api.model.diagnostics).toMatchObject([
		{file: 'kit.js', line: 3, message: `Cannot include "${location}": ${cause}`},
	]);
});

test('a project made of strings includes from those strings', () => {
	expect(contentIn(projectFromSources({'kit.js': including('[Guide] guide.md'), 'guide.md': '# Guide'}))).toBe(
		'# Guide',
	);
});

test('a header is included only when it is a path in brackets', () => {
	const withHeader = (text: string) =>
		projectFromSources({'a.js': `/** @header ${text} */\nexport class Kit {}`, 'top.md': 'Top'});
	expect(contentIn(withHeader('[top.md]'))).toBe('Top');
	expect(withHeader('See [top.md]').api.model.diagnostics).toEqual([]);
});
