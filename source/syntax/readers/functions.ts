import {field, type Node, partsOf} from '../parser/grammar.js';
import {readClass} from './classes.js';
import {unwrap} from './expressions.js';
import {isCapitalised} from './naming.js';
import {PathAliases} from './path-aliases.js';
import type {Details, Head, Reader, ReaderScope} from './reader.js';
import {keywordsOf, signatureOf} from './signatures.js';
import {readStatements} from './statements.js';

/** Reads a function's body for what it documents: `this.x = …`, and names that comments give an owner. */
export function readBody(
	reader: Reader,
	scope: ReaderScope,
	body: Node | undefined,
	inner: Partial<ReaderScope>,
): void {
	if (!body || !reader.comments.hasDocIn(body)) return;
	const local: ReaderScope = {
		level: 'local',
		owner: scope.owner,
		pathAliases: new PathAliases(scope.pathAliases),
		locals: new Set(),
		...inner,
	};
	readStatements(reader, local, body.type === 'statement_block' ? partsOf(body) : [body]);
}

/** The class that a function builds on one of its parameters: `Base => class extends Base {}`. */
function mixinClassIn(reader: Reader, body: Node | undefined, parameters: (string | undefined)[]): Node | undefined {
	if (parameters.length === 0 || !reader.text(body).includes('extends')) return undefined;
	const statements = body?.type === 'statement_block' ? partsOf(body) : [body];
	return statements
		.map(statement => unwrap(statement?.type === 'return_statement' ? partsOf(statement)[0] : statement))
		.find(node => {
			if (node?.type !== 'class' && !node?.type.endsWith('class_declaration')) return false;
			const heritage = partsOf(node).find(part => part.type === 'class_heritage');
			return heritage?.descendantsOfType('identifier').some(name => parameters.includes(reader.text(name)));
		});
}

/** What `this` is inside the function: a method's owner, or else the instance that it constructs. */
function selfOf({name, owner, path, instance, literal}: Head, index: number): ReaderScope['self'] {
	const isMethod = owner !== undefined || path !== undefined || literal !== undefined;
	return isMethod && !isCapitalised(name) ? {owner, path, instance, literal} : {owner: index, instance: true};
}

/** Declares a function, method or accessor from any node that has parameters. */
export function readFunction(
	reader: Reader,
	scope: ReaderScope,
	head: Head,
	node: Node,
	{kind = 'function', modifiers, accessor, isOverload}: Partial<Details> = keywordsOf(reader, node),
): number {
	const signature = signatureOf(reader, node);
	const body = field(node, 'body');
	const parameters = signature.params.map(param => param.name);
	const mixin = head.instance ? undefined : mixinClassIn(reader, body, parameters);
	if (mixin) {
		return readClass(reader, scope, head, mixin, {signature, modifiers: ['mixin'], parameters});
	}
	const details: Details = accessor
		? {kind: 'variable', modifiers, accessor, type: accessor === 'get' ? signature.returns : signature.params[0]?.type}
		: {kind, modifiers, signature, isOverload: isOverload ?? !body};
	const index = reader.declare(scope, head, details);
	if (!body || !reader.comments.hasDocIn(body)) return index;
	readBody(reader, scope, body, {
		self: selfOf(head, index),
		returnsTo: head.instance ? undefined : index,
		parameters,
	});
	return index;
}
