import type {Declaration} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {argumentsOf, calleeOf, isFunction, unwrap, writtenPathOf} from './expressions.js';
import {isCapitalised} from './naming.js';
import type {Reader} from './reader.js';

const wrapperNames = /^(?:memo|forwardRef|observer)$/;
const enhancerNames = /^(?:connect|with[A-Z]\w*)$/;

/** Whether the call gives back a component that is used like the one passed in: `memo(Button)`, `connect(…)(Button)`. */
export function wrapsComponent(reader: Reader, call: Node): boolean {
	const callee = calleeOf(call);
	const name = writtenPathOf(reader, callee?.type === 'call_expression' ? calleeOf(callee) : callee)?.at(-1) ?? '';
	if (!wrapperNames.test(name) && !enhancerNames.test(name)) return false;
	const [inner] = argumentsOf(call);
	if (inner?.type === 'identifier') return isCapitalised(reader.text(inner));
	return wrapperNames.test(name) && (isFunction(inner) || inner?.type === 'call_expression');
}

/** In `forwardRef<Element, Props>(props => …)`, the last type argument is the first parameter's type. */
export function addPropsType(reader: Reader, component: Declaration | undefined, value: Node | undefined): void {
	const props = component?.signature?.params[0];
	for (let call = unwrap(value); props && call?.type === 'call_expression'; [call] = argumentsOf(call)) {
		props.type ??= reader.text(partsOf(field(call, 'type_arguments')).at(-1)) || undefined;
	}
}
