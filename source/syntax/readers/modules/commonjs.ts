import {type NamePath, type Range, wholeModule} from '../../file-syntax.js';
import {field, type Node, partsOf} from '../../parser/grammar.js';
import {argumentsOf, calleeOf, keyOf, pathOf, stringOf, unwrap} from '../expressions.js';
import {nameFromFile} from '../naming.js';
import type {Head, Reader, ReaderScope} from '../reader.js';
import {readValue} from '../values.js';
import {unnamedImport} from './esm.js';

/** The wrappers that compilers put around `require` to imitate `import`. */
const interopCalls = new Set([
	'__importDefault',
	'__importStar',
	'_interopRequireDefault',
	'_interopRequireWildcard',
	'__toESM',
]);

/** The module and the path into it that `require('x').y` or `await import('x')` names. */
function requiredBy(reader: Reader, expression: Node | undefined): {from: string; imported: NamePath} | undefined {
	const steps: string[] = [];
	let node = unwrap(expression);
	for (; node?.type === 'member_expression'; node = unwrap(field(node, 'object'))) {
		steps.unshift(reader.text(field(node, 'property')));
	}
	if (node?.type === 'await_expression') node = partsOf(node)[0];
	if (node?.type !== 'call_expression') return undefined;
	const callee = reader.text(calleeOf(node));
	if (interopCalls.has(callee)) return requiredBy(reader, argumentsOf(node)[0]);
	const from = callee === 'require' || callee === 'import' ? stringOf(reader, argumentsOf(node)[0]) : undefined;
	if (from === undefined) return undefined;
	reader.markCommonJs();
	return {from, imported: [wholeModule, ...steps]};
}

/** Rewrites `require('./shapes').Circle` as the type `import('./shapes').Circle`. */
export function requiredTypeOf(reader: Reader, expression: Node | undefined): string | undefined {
	const required = requiredBy(reader, expression);
	return required && [`import('${required.from}')`, ...required.imported.slice(1)].join('.');
}

/** Reads `const x = require('x')` and its destructured forms. Returns false for any other declaration. */
export function readRequire(reader: Reader, scope: ReaderScope, pattern: Node, value: Node | undefined): boolean {
	const required = requiredBy(reader, value);
	if (!required) return false;
	const add = (local: Node | undefined, ...steps: string[]): void => {
		const imported = [...required.imported, ...steps];
		reader.import(scope, pattern, {local: reader.text(local), from: required.from, imported});
	};
	if (pattern.type === 'identifier') add(pattern);
	for (const part of pattern.type === 'object_pattern' ? partsOf(pattern) : []) {
		const key = field(part, 'key') ?? field(part, 'left') ?? part;
		add(field(part, 'value') ?? key, keyOf(reader, key));
	}
	return true;
}

/** The name that an expression merely repeats, be it a declaration's or a required module's. */
export function aliasIn(reader: Reader, scope: ReaderScope, expression: Node | undefined): NamePath | undefined {
	if (expression?.type === 'shorthand_property_identifier') return [reader.text(expression)];
	const path = pathOf(reader, scope, expression);
	if (path) return path.length > 0 && path[0] !== 'this' ? path : undefined;
	const required = requiredBy(reader, expression);
	return expression && required && [unnamedImport(reader, scope, expression, required.from), ...required.imported];
}

/** The head of `export default …`, `export = …` or `module.exports = …`. */
export function namelessHead(reader: Reader, exportedAs: string, comments: number[], range: Range): Head {
	const name = nameFromFile(reader.file.path);
	return {name, isNameless: true, exposure: 'public', exportedAs: [exportedAs], comments, range};
}

/** Declares a value that is exported without a name of its own. */
export function readNamelessExport(
	reader: Reader,
	scope: ReaderScope,
	{name, comments, range}: {name: string; comments: number[]; range: Range},
	value: Node,
): void {
	readValue(reader, scope, namelessHead(reader, name, comments, range), value);
}
