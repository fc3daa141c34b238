import {isVariableDeclaration, type Node} from 'typescript/ast';
import {type Signature, type Type, TypeFlags} from 'typescript/async';
import type {Answer, CheckedSignature} from '../answer.js';
import {type Located, signaturesOf} from '../locate/subject.js';
import {commentOf} from './comments.js';
import {
	implementationOf,
	isComponentName,
	propsAsWritten,
	propsOfInstance,
	rendersSomething,
	signatureTaking,
} from './components.js';
import {describeWithFields} from './fields.js';
import {plainestFirst} from './overload-order.js';
import {describeSignature} from './signatures.js';

type Calls = Pick<Answer, 'signatures' | 'constructors' | 'isComponent'>;

/** A page gives later overloads a line each, and their fields could be megabytes. */
const maxOverloadsWithFields = 8;

/** The props of a component that cannot be called: a class, or a variable whose type is unknown. */
async function propsOf(
	{program, value}: Located,
	constructs: readonly Signature[],
	nodes: Node[],
): Promise<Type | undefined> {
	if (constructs[0]) return propsOfInstance(program, constructs[0]);
	const variable = nodes.find(isVariableDeclaration);
	const isUnknown = value && value.flags & TypeFlags.Any;
	return isUnknown && variable && implementationOf(variable) ? propsAsWritten(program, variable) : undefined;
}

/** The ways to call or construct a subject. `nodes` are its declarations. */
export async function describeCalls(subject: Located, name: string, nodes: Node[]): Promise<Calls> {
	const {program} = subject;
	const own = {comment: commentOf(nodes[0]), implementation: nodes.map(implementationOf).find(Boolean)};
	const describeAll = async (all: readonly Signature[]): Promise<CheckedSignature[] | undefined> => {
		const ordered = await plainestFirst(program, all);
		const described = ordered.map((each, index) =>
			index < maxOverloadsWithFields ? describeWithFields(program, each, own) : describeSignature(program, each),
		);
		return described.length > 0 ? Promise.all(described) : undefined;
	};
	const [calls, constructs] = await Promise.all([signaturesOf(subject, 'call'), signaturesOf(subject, 'new')]);
	if (subject.isConstructor) return {signatures: await describeAll(constructs)};
	const [signatures, constructors] = await Promise.all([describeAll(calls), describeAll(constructs)]);
	if (!isComponentName(name) || !subject.value) return {signatures, constructors};
	// Svelte types a component as `(internals, props) => exports`, and only its compiler makes that call.
	const [first, second] = signatures?.[0]?.params ?? [];
	if (first?.name === 'internals' && second?.name === 'props')
		return {signatures: [{params: [second]}], isComponent: true};
	if (signatures?.[0]) return {signatures, constructors, isComponent: rendersSomething(signatures[0]) || undefined};
	const props = await propsOf(subject, constructs, nodes);
	return props ? {signatures: [await signatureTaking(program, props, own)], isComponent: true} : {constructors};
}
