import {expect, test, vi} from 'vitest';
import {opened} from '../../document/worked-out.js';

vi.setConfig({testTimeout: 60_000});

const packageWith = script => ({
	'node_modules/ui/package.json': '{"name": "ui", "types": "index.d.ts"}',
	'node_modules/ui/index.d.ts': "export {default as Badge} from './Badge.svelte';",
	'node_modules/ui/Badge.svelte': script,
	'node_modules/ui/Badge.svelte.d.ts': `/** A small label. */
		declare const Badge: (props: {size?: number}) => void;
		export default Badge;`,
});

test.each(['ui', './node_modules/ui'])('a component in TypeScript is read in place of its .d.ts: %s', async input => {
	const {show} = await opened(packageWith('<script lang="ts">export let size: number = 3;</script>'), input);
	expect(await show('Badge')).toMatch(/^component Badge.*size\?: number = 3/s);
});

test('the .d.ts is read where the types have been taken out of the component', async () => {
	const {show} = await opened(packageWith('<script>export let size = 3;</script>'), 'ui');
	expect(await show('Badge')).toContain('Badge.svelte.d.ts');
});

test('a component whose props are imported is read from its .d.ts, and has every prop', async () => {
	const files = {
		...packageWith('<script lang="ts">let {size, ...rest}: Props = $props();</script>'),
		'node_modules/ui/props.d.ts': 'export type Props = Partial<{size: number; tone: string}>;',
		'node_modules/ui/Badge.svelte.d.ts': `import type {Props} from './props';
			interface Component<P> {(internals: unknown, props: P): {}}
			declare const Badge: Component<Props>;
			export default Badge;`,
	};
	const page = await (await opened(files, 'ui')).show('Badge');
	expect(page).toMatch(/\nProps\n.*size\?: number.*tone\?: string/s);
	expect(page.slice(page.indexOf('\nProps\n'))).not.toContain('internals');
});
