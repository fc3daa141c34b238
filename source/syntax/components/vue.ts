import {field, type Node, partsOf} from '../parser/grammar.js';
import {argumentsOf, calleeOf, stringOf, unwrap} from '../readers/expressions.js';
import {rangeOf} from '../readers/reader.js';
import {readStatements} from '../readers/statements.js';
import {type Component, declaratorsIn} from './component.js';
import {readEmittedEvents} from './emitted-events.js';
import {defaultOf, namesInPattern, readEventsType, readPropsType} from './typed-members.js';
import {producedBy, propOptionsOf, readOptions, readRuntimeEvents, readRuntimeProps} from './vue-options.js';

/** A call at the top of `<script setup>`, with what its result is assigned to and the comments on its statement. */
type Macro = {call: Node; target?: Node; comments: number[]};

const typeArgumentOf = (call: Node): Node | undefined => partsOf(field(call, 'type_arguments'))[0];

function readProps(component: Component, {call, target}: Macro): void {
	readPropsType(component, typeArgumentOf(call));
	readRuntimeProps(component, argumentsOf(call)[0]);
	for (const {name, node, value} of namesInPattern(component.reader, target)) {
		if (value) component.add(component.props, name, rangeOf(node), defaultOf(component.reader, value));
	}
}

function readPropsWithDefaults(component: Component, macro: Macro): void {
	const [call, defaults] = argumentsOf(macro.call);
	if (call) readProps(component, {...macro, call});
	for (const {name, node, value} of component.entriesOf(defaults)) {
		const produced = producedBy(value, component.props.get(name)?.type);
		component.add(component.props, name, rangeOf(node), defaultOf(component.reader, produced));
	}
}

function readEmits(component: Component, {call}: Macro): void {
	readEventsType(component, typeArgumentOf(call));
	readRuntimeEvents(component, argumentsOf(call)[0]);
}

/** `defineModel('size')` declares the prop `size` and the event `update:size`. */
function readModel(component: Component, {call, comments}: Macro): void {
	const {reader} = component;
	const name = stringOf(reader, argumentsOf(call)[0]) ?? 'modelValue';
	const options = propOptionsOf(
		component,
		argumentsOf(call).find(node => node.type === 'object'),
	);
	const type = reader.text(typeArgumentOf(call)) || options.type;
	const modifiers = [...(options.modifiers ?? []), 'bindable'];
	component.add(component.props, name, rangeOf(call), {...options, type, modifiers, comments});
	const signature = {params: [{name: 'value', type: type ?? options.valueType}]};
	component.add(component.events, `update:${name}`, rangeOf(call), {signature, comments: []});
}

function readExposed(component: Component, {call}: Macro): void {
	for (const {name, node, value} of component.entriesOf(argumentsOf(call)[0])) {
		component.expose(component.reader.text(value), name, node, value);
	}
}

function readOwnOptions(component: Component, {call, comments}: Macro): void {
	readOptions(component, argumentsOf(call)[0]);
	component.describeWith(comments);
}

const macroReaders = new Map([
	['defineProps', readProps],
	['withDefaults', readPropsWithDefaults],
	['defineEmits', readEmits],
	['defineModel', readModel],
	['defineExpose', readExposed],
	['defineOptions', readOwnOptions],
]);

function macrosIn({reader}: Component, statement: Node): Macro[] {
	const comments = reader.comments.docsBefore(statement.startIndex);
	const candidates =
		statement.type === 'expression_statement'
			? [{value: partsOf(statement)[0], target: undefined}]
			: declaratorsIn(statement).map(node => ({value: field(node, 'value'), target: field(node, 'name')}));
	return candidates.flatMap(({value, target}) => {
		const call = unwrap(value);
		const isMacro = call?.type === 'call_expression' && macroReaders.has(reader.text(calleeOf(call)));
		return isMacro ? {call, target, comments} : [];
	});
}

/** The value or the declaration of `export default`. */
export function defaultExportIn(statement: Node): Node | undefined {
	const isDefault = statement.type === 'export_statement' && statement.children.some(({type}) => type === 'default');
	return isDefault ? (field(statement, 'value') ?? field(statement, 'declaration')) : undefined;
}

/** Reads `export default {…}`, or the same wrapped in a call such as `defineComponent`. */
function readDefaultExport(component: Component, statement: Node): void {
	const value = component.resolve(defaultExportIn(statement));
	readOptions(component, value?.type === 'call_expression' ? argumentsOf(value).at(-1) : value);
	component.describeWith(component.reader.comments.docsBefore(statement.startIndex));
}

/** Reads a Vue component, in `<script setup>` or with the options API. `source` is the whole file. */
export function readVue(component: Component, statements: Node[], source: string): void {
	const {reader, scope} = component;
	// In `const Gauge = defineComponent({…}); export default Gauge`, the variable is the component.
	const exportedName = reader.text(statements.map(defaultExportIn).find(Boolean));
	const holder = statements.find(each =>
		declaratorsIn(each).some(node => reader.text(field(node, 'name')) === exportedName),
	);
	if (holder) {
		component.describeWith(reader.comments.docsBefore(holder.startIndex));
		component.declaration.localNames = [exportedName];
		if (holder.type === 'export_statement') component.declaration.exportedAs?.push(exportedName);
	}
	const isPlain = (statement: Node): boolean =>
		statement !== holder && !defaultExportIn(statement) && macrosIn(component, statement).length === 0;
	readStatements(reader, scope, statements.filter(isPlain));
	const emitters = ['$emit'];
	for (const statement of statements) {
		if (defaultExportIn(statement)) readDefaultExport(component, statement);
		for (const macro of macrosIn(component, statement)) {
			const name = reader.text(calleeOf(macro.call));
			macroReaders.get(name)?.(component, macro);
			if (name === 'defineEmits' && macro.target) emitters.push(reader.text(macro.target));
		}
	}
	readEmittedEvents(component, source, emitters);
}
