import {field, type Node, partsOf} from '../parser/grammar.js';
import {keyOf} from './expressions.js';
import {aliasIn, readRequire} from './modules/commonjs.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';

/** A name that a pattern binds. `part` is its whole `key: name = default`, and `keys` lead to it if all are plain. */
type Binding = {name: string; part: Node; keys?: string[]};

function bindingsIn(reader: Reader, pattern: Node): Binding[] {
	const bindings: Binding[] = [];
	const pending: (Omit<Binding, 'name'> & {node: Node})[] = [{node: pattern, part: pattern, keys: []}];
	for (let next = pending.pop(); next; next = pending.pop()) {
		const {node, part, keys} = next;
		const bound = field(node, 'value') ?? field(node, 'left');
		if (node.type.endsWith('identifier') || node.type.endsWith('identifier_pattern')) {
			bindings.push({name: reader.text(node), part, keys});
		} else if (bound || node.type === 'rest_pattern') {
			for (const inner of bound ? [bound] : partsOf(node)) pending.push({node: inner, part, keys: bound && keys});
		} else {
			for (const each of partsOf(node).reverse()) {
				const key = keyOf(reader, field(each, 'key') ?? field(each, 'left') ?? each);
				pending.push({
					node: each,
					part: each,
					keys: keys && node.type === 'object_pattern' ? [...keys, key] : undefined,
				});
			}
		}
	}
	return bindings;
}

/** Reads `const {a, b: c} = value`. Only the names that are exported are declared, each with its own comment if it has one. */
export function readDestructuring(
	reader: Reader,
	scope: ReaderScope,
	pattern: Node,
	value: Node | undefined,
	headFor: (name: string) => Head,
): void {
	if (!headFor('').exportedAs) {
		readRequire(reader, scope, pattern, value);
		return;
	}
	const source = aliasIn(reader, scope, value);
	for (const {name, part, keys} of bindingsIn(reader, pattern)) {
		const comments = reader.comments.docsBefore(part.startIndex);
		const head = comments.length > 0 ? {...headFor(name), comments, range: rangeOf(part)} : headFor(name);
		reader.declare(scope, head, {
			kind: 'variable',
			isDestructured: true,
			aliasOf: source && keys && [...source, ...keys],
		});
	}
}
