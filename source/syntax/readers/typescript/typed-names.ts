import {field, type Node, partsOf} from '../../parser/grammar.js';
import {readFunction} from '../functions.js';
import {nameFromFile} from '../naming.js';
import type {Head, Reader, ReaderScope} from '../reader.js';
import {readTypeMembers} from './declarations.js';

/** The names that tsc generates for a class's computed base and for a nameless export. */
const generatedBase = /_base(?:_\d+|\$\d+)?$/;
const generatedExport = /^_(?:default|exports)$/;

function classesIn(reader: Reader, type: Node | undefined): string[] {
	const classes: string[] = [];
	const pending = type ? [type] : [];
	for (let node = pending.pop(); node; node = pending.pop()) {
		if (node.type === 'intersection_type' || node.type === 'parenthesized_type')
			pending.push(...partsOf(node).reverse());
		else if (node.type === 'type_query') classes.push(reader.text(partsOf(node)[0]));
		else if (node.type === 'constructor_type' && field(node, 'type')?.type.endsWith('type_identifier'))
			classes.push(reader.text(field(node, 'type')));
	}
	return classes;
}

/** Declares a name that has a type and no value, which is how a declaration file gives every variable. */
export function readTypedName(reader: Reader, scope: ReaderScope, given: Head, type: Node | undefined): void {
	const bases = generatedBase.test(given.name) ? classesIn(reader, type) : [];
	if (bases.length > 0) reader.mixinBases.set(given.name, bases);
	const head = generatedExport.test(given.name)
		? {...given, name: nameFromFile(reader.file.path), isNameless: true}
		: given;
	if (type?.type === 'function_type' && head.modifiers?.includes('readonly')) {
		readFunction(reader, scope, {...head, type: undefined}, type, {isOverload: false});
	} else {
		readTypeMembers(reader, scope, reader.declare(scope, head, {kind: 'variable'}), type);
	}
}
