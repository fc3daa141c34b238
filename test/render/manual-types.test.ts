import {expect, test, vi} from 'vitest';
import {typesOf} from '../../source/project/types/type-store.js';
import {formatterFor} from '../../source/render/formats.js';
import {opened} from '../document/worked-out.js';
import {folderWith} from '../support/folder.js';

vi.setConfig({testTimeout: 60_000});

const pens = `export interface Pen {\n/** The tip. */\nnib: number;\nink: string;\n}
	export interface Refill extends Error {\n[colour: string]: unknown;\n}
	export class Case {\nfirst() { return 1; }\nsecond() { return 2; }\n}`;

const write = async (format, project, options?) => (await formatterFor(format))?.generate(project, options);

test('a template that knows only names and summaries still lists the members that the checker adds', async () => {
	const {project} = await opened(pens);
	const templates = folderWith({
		'markdown-page.hbs': '{{#each groups}}{{#each listed}}{{link name anchor}}: {{summary}}\n{{/each}}{{/each}}',
	});
	expect(await write('markdown', project, {templates})).toMatch(/^Error: \d members: name, message/m);
});

test('a result that is an instance of a class is only a link, and a union with one keeps its fields', async () => {
	const {project} = await opened(`export class Tap<T> { flow(): T { return null!; } }
		export interface Hose<T> { flow(): T }
		export function open() { return new Tap<number>(); }
		export function join(source: Tap<1> | Hose<1>): void {}`);
	const entries = (await write('markdown', project))?.split(/^#+ /m) ?? [];
	expect(entries.find(entry => entry.startsWith('open'))).not.toContain('flow');
	expect(entries.find(entry => entry.startsWith('join'))).toContain('flow');
});

test.each(['markdown', 'html'])('%s says once why the checker failed', async format => {
	const {project} = await opened(pens);
	const failure = {cause: 'crashed', reason: 'the type checker stopped'} as const;
	vi.spyOn(typesOf(project), 'ask').mockResolvedValue({failure});
	vi.spyOn(typesOf(project), 'peek').mockReturnValue({failure});
	expect((await write(format, project))?.match(/shown as written: the type checker stopped/g)).toHaveLength(1);
});
