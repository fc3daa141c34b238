import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('typed props have their comments and defaults, and typed events their payloads', () => {
	const read = sketch({
		'dial-gauge.vue': `
			<!-- @component Shows a *reading*. -->
			<script lang="ts">
			export interface Scale {
				/** Highest reading. */
				ceiling: number
			}
			</script>
			<script setup lang="ts" generic="Unit extends Array<string>">
			const props = withDefaults(defineProps<Scale & {marks?: number[]; unit?: Unit; format?: () => string}>(), {
				marks: () => [0, 10],
				format: () => 'plain',
			})
			const emit = defineEmits<{
				/** The needle moved. */
				change: [reading: number, cause?: string]
				(event: 'open' | 'close', id: number): void
			}>()
			</script>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class DialGauge<Unit> // "Shows a *reading*."
		  property ceiling: number // "Highest reading."
		  optional property marks: number[] = [0, 10]
		  optional property unit: Unit
		  optional property format: () => string = () => 'plain'
		  event change(reading: number, cause?: string) // "The needle moved."
		  event open(id: number)
		  event close(id: number)
		exported interface Scale
		  property ceiling: number // "Highest reading."
	`);
});

test('props and events may be given at run time, and defaults by destructuring', () => {
	const read = sketch({
		'Tag.vue': `
			<script setup>
			/** A label. */
			import {shared} from 'kit';
			const sizes = {size: [String, Number]};
			const {tone = 'plain'} = defineProps({
				/** What it says. */
				text: {type: String, required: true},
				tone: String,
				items: {type: Array, default() { return []; }},
				...sizes,
				...shared,
			});
			const send = defineEmits(['remove']);
			// send('never');
			/** It was clicked. */
			send('pick', 1);
			</script>
			<template><b @click="$emit('press')"><!-- $emit('old') --></b></template>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class Tag extends shared‹kit!shared› // "A label."
		  optional property size: string | number
		  property text: string // "What it says."
		  optional property tone: string = 'plain'
		  optional property items: Array = []
		  event remove
		  event pick // "It was clicked."
		  event press
	`);
});

test('a model is a prop and an event, and what is exposed is a member', () => {
	const read = sketch({
		'a.vue': `
			<script setup lang="ts">
			/** A text field. */
			defineOptions({name: 'text-field'});
			/** The text. */
			const text = defineModel<string>({required: true});
			const open = defineModel('open', {type: Boolean, default: false});
			/** Takes the keys. */
			function focus(select: boolean): void {}
			defineExpose({focus, clear: () => {}});
			</script>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported component class TextField // "A text field."
		  bindable property modelValue: string // "The text."
		  event update:modelValue(value: string)
		  optional bindable property open: boolean = false
		  event update:open(value: boolean)
		  method focus(select: boolean): void // "Takes the keys."
		  method clear()
	`);
});

test('the options API gives props, events, bases and the methods that have a comment', () => {
	const read = sketch({
		'Base.vue': `<script>export default {props: ['id']}</script>`,
		'List.vue': `
			<template><template v-if="a < b"><script>not code</script></template></template>
			<script lang="ts">
			import Base from './Base.vue';
			/** Lists rows. */
			const List = defineComponent({
				extends: Base,
				props: {rows: {type: Array as PropType<string[]>, default: () => []}},
				emits: {sort: (column: string) => true},
				methods: {
					/** Starts again. */
					reset() { this.$emit('reset'); },
					helper() {},
				},
			});
			export default List;
			</script>
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module Base.vue exports default‹Base.vue:Base›
		  exported component class Base
		    optional property id
		module List.vue exports default‹List.vue:List›
		  exported component class List extends Base‹Base.vue:Base› // "Lists rows."
		    optional property rows: string[] = []
		    event sort(column: string)
		    method reset() // "Starts again."
		    event reset
	`);
});

test('members and errors are at their lines in the whole file', () => {
	const text = `<template>\n<p>😀</p>\n</template>\n<script setup>\ndefineProps({\nsize: Number,\n});\nlet = = 1;\n</script>`;
	const {symbols, diagnostics} = modelOf({'Box.vue': text});
	expect(symbols.find(symbol => symbol.name === 'size').line).toBe(6);
	expect(diagnostics).toMatchObject([{code: 'syntax-error', line: 8}]);
});

test('a component with no script is still one, and a script that is not read is named', () => {
	const read = sketch({
		'Rule.vue': '<template><hr></template>',
		'Old.vue': '<template><hr></template>\n<script lang="coffee">a = -> 1</script>',
		'index.js': "export {default as Rule} from './Rule.vue';",
	});
	expect(read).toMatchInlineSnapshot(`
		module Old.vue exports default‹Old.vue:Old›
		  exported component class Old
		module Rule.vue exports default‹Rule.vue:Rule›
		  exported component class Rule
		module index.js exports Rule‹Rule.vue:Rule›
		! Old.vue:2 unread-script: the component's props and events are not read, because its script is in the language "coffee"
	`);
});
