import {expect, test} from 'vitest';
import {modelOf} from '../../support/sketch.js';

const idsOf = sources =>
	modelOf(sources)
		.symbols.filter(({isFile}) => !isFile)
		.map(({id, file}) => `${id} in ${file}`);

test("a plugin's `declare module` of the package adds to the namespace that it assigns", () => {
	expect(
		idsOf({
			'package.json': '{"name": "clock", "types": "index.d.ts", "exports": {".": "./index.d.ts"}}',
			'index.d.ts':
				'export = clock;\ndeclare function clock(): clock.Time;\ndeclare namespace clock { class Time { hour(): number } }',
			'a-plugin.d.ts': "export {};\ndeclare module 'clock' { /** More. */ interface Time { ago(): string } }",
		}),
	).toEqual([
		'index.d.ts:clock in index.d.ts',
		'index.d.ts:clock.Time in index.d.ts',
		'index.d.ts:clock.Time#hour in index.d.ts',
		'index.d.ts:clock.Time#ago in a-plugin.d.ts',
	]);
});

test.each(["export * from './server.js';", "export type {Server} from './server.js';"])(
	'an augmentation reaches an interface that is only re-exported: %s',
	index => {
		expect(
			idsOf({
				'index.ts': index,
				'server.ts': 'export interface Server { listen(): void }',
				'cookies.ts': "export {};\ndeclare module './index.js' { interface Server { cookies: string[] } }",
			}),
		).toEqual([
			'server.ts:Server in server.ts',
			'server.ts:Server#listen in server.ts',
			'server.ts:Server#cookies in cookies.ts',
		]);
	},
);
