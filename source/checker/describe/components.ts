import {isArrowFunction, isCallExpression, isFunctionExpression, isTypeNode, type Node} from 'typescript/ast';
import type {Signature, Type} from 'typescript/async';
import type {CheckedSignature} from '../answer.js';
import type {Program} from '../programs/program.js';
import {partsOf} from './declarations.js';
import {type FieldNotes, withNotes} from './field-notes.js';
import {fieldsOf} from './fields.js';
import {printerOf} from './print-type.js';

const renderedType =
	/^(?:Promise<)?(?:\w+\.)*(?:JSX\.Element|Element|React(?:Node|Element|Portal)|VNode|ComponentChildren)\b/;

/** Whether the name is one that JSX takes for a component. */
export const isComponentName = (name: string): boolean => /^\p{Lu}(?![\p{Lu}\d_]{3,}$)/u.test(name);

/** The function with a body behind a declaration: itself, its value, or what its value wraps, as `memo(() => …)` does. */
export function implementationOf(node: Node | undefined): Node | undefined {
	if (!node) return undefined;
	if (isArrowFunction(node) || isFunctionExpression(node) || (partsOf(node).parameters && partsOf(node).body))
		return node;
	return implementationOf(isCallExpression(node) ? node.arguments[0] : partsOf(node).initializer);
}

/** Whether a function's first overload takes props and gives something to render. */
export function rendersSomething({params, returns, declaration}: CheckedSignature): boolean {
	const result = returns?.type?.text ?? '';
	// Without the framework's types, JSX has the type `any`.
	return (
		params.length <= 2 && (renderedType.test(result) || (/^any\b/.test(result) && /x$/.test(declaration?.file ?? '')))
	);
}

/** The props of a class component: Vue's instances have `$props`, and React's have `props` beside `render`. */
export async function propsOfInstance(program: Program, construct: Signature): Promise<Type | undefined> {
	const instance = await construct.getReturnType();
	const [vue, react, render] = await Promise.all(['$props', 'props', 'render'].map(name => instance.getProperty(name)));
	const props = vue ?? (render && react);
	return props && program.checker.getTypeOfSymbol(props);
}

function typeArgumentsIn(node: Node | undefined): Node[] {
	if (!node) return [];
	const {types = []} = node as {types?: readonly Node[]};
	const wrapped = isCallExpression(node) ? typeArgumentsIn(node.arguments[0]) : [];
	return [...(partsOf(node).typeArguments ?? []), ...types.flatMap(typeArgumentsIn), ...wrapped];
}

/**
 * The props of a component whose framework is not installed, so that its type is unknown. They are the first object
 * among the type arguments, as in `FC<Props>` and `forwardRef<Ref, Props>(…)`, or else the function's first parameter.
 */
export async function propsAsWritten(program: Program, variable: Node): Promise<Type | undefined> {
	const {type, initializer} = partsOf(variable);
	const parameter = partsOf(partsOf(implementationOf(variable)).parameters?.[0]).type;
	for (const node of [...typeArgumentsIn(type), ...typeArgumentsIn(initializer), parameter]) {
		const candidate = node && isTypeNode(node) ? await program.checker.getTypeFromTypeNode(node) : undefined;
		if (candidate && (await fieldsOf(program, candidate))) return candidate;
	}
	return undefined;
}

/** How a component that is not a plain function is used: as one that takes its props. */
export async function signatureTaking(
	program: Program,
	props: Type,
	own: Pick<FieldNotes, 'comment' | 'implementation'>,
): Promise<CheckedSignature> {
	const [type, fields] = await Promise.all([printerOf(program).type(props), fieldsOf(program, props)]);
	const noted = fields && withNotes(fields, {...own, index: 0, name: 'props'});
	return {params: [{name: 'props', type, description: '', fields: noted}]};
}
