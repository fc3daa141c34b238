import {expect, test, vi} from 'vitest';
import {opened} from '../worked-out.js';

vi.setConfig({testTimeout: 60_000});

test('{@inheritDoc} takes its text from another package, or else points there', async () => {
	const {show} = await opened({
		'node_modules/kit/package.json': '{"name": "kit", "types": "index.d.ts"}',
		'node_modules/kit/index.d.ts': `export class Saw {
			/**
			 * Cuts across.
			 * @param depth In millimetres.
			 */
			cut(depth: number): void;
			/** Oils the blade. */
			oil(): void;
		}`,
		'a.ts': `import {Saw} from 'kit';
			export class Jigsaw extends Saw {
				/** {@inheritDoc} */
				oil(): void {}
			}
			/** {@inheritDoc kit#Saw.cut} */
			export function trim(by: number): void {}
			/** {@inheritDoc @far/away#Drill} */
			export function bore(): void {}`,
	});
	expect(await show('trim')).toMatch(/Cuts across\..*by: number\s+In millimetres\./s);
	expect(await show('Jigsaw.oil')).toContain('Oils the blade.');
	expect(await show('bore')).toMatch(/See \S*Drill/);
});
