// How compilers write an ES module's exports in CommonJS.

import {exportsRoot} from '../../file-syntax.js';
import {field, type Node, partsOf} from '../../parser/grammar.js';
import {argumentsOf, calleeOf, keyOf, pathOf} from '../expressions.js';
import type {Reader, ReaderScope} from '../reader.js';
import {aliasIn} from './commonjs.js';

const exportHelpers = new Set(['__export', '_export', '__exportStar', '_export_star']);

/** Exports all that the module or object which the node names has. */
export function readStarExport(reader: Reader, scope: ReaderScope, node: Node | undefined): void {
	const allOf = aliasIn(reader, scope, node);
	if (node && allOf) reader.export(scope, node, {allOf});
}

/** The name that a compiled re-export's getter returns. */
export function returnedBy(getter: Node): Node | undefined {
	const body = field(getter, 'body');
	const [statement] = body?.type === 'statement_block' ? partsOf(body) : [];
	return statement?.type === 'return_statement' ? partsOf(statement)[0] : body;
}

function readGetters(reader: Reader, scope: ReaderScope, table: Node): void {
	reader.markCommonJs();
	for (const entry of partsOf(table)) {
		const name = keyOf(reader, field(entry, 'key') ?? field(entry, 'name'));
		const local = aliasIn(reader, scope, returnedBy(field(entry, 'value') ?? entry));
		if (name && local) reader.export(scope, entry, {name, local});
	}
}

/** Reads `__exportStar(require('./a'))` and `__export(target, {name: () => name})`. Returns false for any other call. */
export function readExportHelper(
	reader: Reader,
	scope: ReaderScope,
	callee: string,
	first?: Node,
	second?: Node,
): boolean {
	if (!exportHelpers.has(callee)) return false;
	if (second?.type !== 'object') readStarExport(reader, scope, first);
	else if (pathOf(reader, scope, first)?.join() === exportsRoot) readGetters(reader, scope, second);
	else reader.exportTables.set(reader.text(first), second);
	return true;
}

/** Reads the `__toCommonJS(table)` that says which of a bundle's tables is its own. Returns false for any other value. */
export function readExportTable(reader: Reader, scope: ReaderScope, value: Node | undefined): boolean {
	const isConversion = value?.type === 'call_expression' && reader.text(calleeOf(value)) === '__toCommonJS';
	const table = isConversion ? reader.exportTables.get(reader.text(argumentsOf(value)[0])) : undefined;
	if (table) readGetters(reader, scope, table);
	return table !== undefined;
}
