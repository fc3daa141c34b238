import {expect, test} from 'vitest';
import {sketch} from '../../support/sketch.js';

test("an exported let is a prop, and only the module script's exports are the file's", () => {
	const read = sketch({
		'Card.svelte': `
			<script context="module" lang="ts">
				export const widths = 3
			</script>
			<script lang="ts">
				/** The heading. */
				export let title: string;
				export let raised = false, onClose = () => {};
				/** Extra classes. */
				let className = '';
				export {className as class};
				/** Turns it over. */
				export function flip(times: number) {}
				$: upper = title.toUpperCase();
			</script>
			<!--
			@component
			Holds one thing, under **/a/** heading.
			-->
			<svelte:head><script>not code</script></svelte:head>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class Card // "Holds one thing, under **/a/** heading."
		  property title: string // "The heading."
		  optional property raised: boolean = false
		  optional property onClose = () => {}
		  optional property class: string = '' // "Extra classes."
		  method flip(times: number) // "Turns it over."
		exported readonly variable widths: number = 3
	`);
});

test('events come from a typed dispatcher, from its calls and from forwarding', () => {
	const read = sketch({
		'Pad.svelte': `
			<script lang="ts">
				const send = createEventDispatcher<{
					/** A key was chosen. */
					pick: {key: string};
				}>();
				const hint = 'write on:hint here';
			</script>
			<button on:click={() => send('press', 1)} on:keydown|once on:focus>Go</button>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class Pad
		  event pick: {key: string} // "A key was chosen."
		  event press
		  event keydown
		  event focus
	`);
});

test('the props rune takes types from its annotation and defaults from its pattern', () => {
	const read = sketch({
		'Drawer.svelte': `
			<script lang="ts" generics="Item">
				interface Props {
					/** Whether it is out. */
					open?: boolean;
					items: Item[];
					onclose?(reason: string): void;
				}
				let {open = $bindable(false), items, class: className = 'wide', ...rest}: Props = $props();
			</script>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class Drawer<Item>
		  optional bindable property open: boolean = false // "Whether it is out."
		  property items: Item[]
		  optional property onclose: (reason: string) => void
		  optional property class: string = 'wide'
		interface Props<Item>
		  optional property open: boolean // "Whether it is out."
		  property items: Item[]
		  optional method onclose(reason: string): void
	`);
});

test('in JavaScript the props rune takes types from its comment', () => {
	const read = sketch({
		'Badge.svelte': `
			<script>
				/** @type {{count: number, tone?: 'plain' | 'loud'}} */
				let {count, tone = 'plain'} = $props();
			</script>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class Badge
		  property count: number
		  optional property tone: 'plain' | 'loud' = 'plain'
	`);
});

test('a prop that a type in another file declares has its type and comment beside its default', () => {
	const read = sketch({
		'types.ts': `export interface BadgeProps {\n/** How it looks. */\ntone?: 'plain' | 'loud';\nhref?: string}`,
		'Badge.svelte': `
			<script lang="ts">
				import type {BadgeProps} from './types.js';
				let {tone = 'plain', href}: BadgeProps = $props();
			</script>
		`,
	});
	expect(read.text).toContain(`
  exported component class Badge extends BadgeProps‹types.ts:BadgeProps›
    optional property tone: 'plain' | 'loud' = 'plain' // "How it looks."
    optional property href: string
`);
});

test('a script may follow markup that is not valid HTML', () => {
	const read = sketch({'Row.svelte': '<Cell on:click={() => count > 1} />\n<script>export let count;</script>'});
	expect(read.text).toBe('exported component class Row\n  property count');
});
