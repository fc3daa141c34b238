import {isGlobalKeyword} from '../parser/gaps.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {readAssignment, readDeclarator} from './assignments.js';
import {readBrokenCode} from './broken-code.js';
import {readNamingFactory} from './class-factories.js';
import {readClass} from './classes.js';
import {isFunction, unwrap} from './expressions.js';
import {readBody, readFunction} from './functions.js';
import {namelessHead} from './modules/commonjs.js';
import {readExport, readImport, readImportAlias} from './modules/esm.js';
import {readWrapper} from './modules/wrappers.js';
import {readObjectMembers} from './objects.js';
import {readDefiningCall} from './prototypes.js';
import {exposureIn, type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';
import {readEnum, readGlobalBlock, readInterface, readNamespace, readTypeAlias} from './typescript/declarations.js';

/** What comes before a declaration's own keyword: its comments, and `export` or `export default`. */
export type Prefix = {start: number; comments: number[]; exported?: 'named' | 'default'};

type DeclarationReader = (reader: Reader, scope: ReaderScope, head: Head, node: Node) => unknown;

/** The reader of each statement that declares one name. */
const declarationReaders = new Map<string, DeclarationReader>([
	['function_declaration', readFunction],
	['generator_function_declaration', readFunction],
	['function_signature', readFunction],
	['class_declaration', readClass],
	['abstract_class_declaration', readClass],
	['interface_declaration', readInterface],
	['type_alias_declaration', readTypeAlias],
	['enum_declaration', readEnum],
	['internal_module', readNamespace],
	['module', readNamespace],
]);

/** Statements whose parts belong to the scope around them, as far as documentation goes. */
const transparentStatements = new Set([
	'statement_block',
	'if_statement',
	'else_clause',
	'try_statement',
	'catch_clause',
	'finally_clause',
	'labeled_statement',
]);

const bodilessNamespace = /^(?:export\s+)?(?:declare\s+)?(?:namespace|module)\s+[^\s;{]+\s*$/;

/** The head of a name that is declared after this prefix. */
export function headAfter(scope: ReaderScope, prefix: Prefix, name: string, end: number, modifiers?: string[]): Head {
	const isExported = prefix.exported !== undefined || scope.exportsAll;
	return {
		name,
		localNames: [name],
		exposure: isExported ? 'public' : exposureIn(scope),
		exportedAs: isExported ? [prefix.exported === 'default' ? 'default' : name] : undefined,
		comments: prefix.comments,
		range: {start: prefix.start, end},
		modifiers,
	};
}

function readVariables(reader: Reader, scope: ReaderScope, node: Node, prefix: Prefix): void {
	const isConstant = reader.file.text.startsWith('const', node.startIndex);
	for (const [index, declarator] of partsOf(node).entries()) {
		const {start, end} = rangeOf(declarator);
		const own = reader.comments.docsBefore(start);
		const each = index === 0 && own.length === 0 ? prefix : {...prefix, start, comments: own};
		const modifiers = isConstant ? ['readonly'] : [];
		readDeclarator(reader, scope, declarator, name => headAfter(scope, each, name, end, modifiers));
	}
}

function readNamed(reader: Reader, scope: ReaderScope, node: Node, prefix: Prefix, read: DeclarationReader): void {
	const name = field(node, 'name');
	if (!name) return;
	// A repaired `export default function` has a placeholder name where the file has keywords.
	const isPlaceholder = reader.file.text.startsWith('default', node.startIndex);
	const head = isPlaceholder
		? namelessHead(reader, 'default', prefix.comments, {start: prefix.start, end: node.endIndex})
		: {...headAfter(scope, prefix, reader.text(name), node.endIndex), nameAt: name.startIndex};
	scope.locals?.add(head.name);
	read(reader, scope, head, node);
}

/** Reads a statement that declares names. Returns false for any other. */
export function readDeclaration(reader: Reader, scope: ReaderScope, node: Node, prefix: Prefix): boolean {
	const read = declarationReaders.get(node.type);
	if (read) {
		readNamed(reader, scope, node, prefix, read);
	} else if (node.type === 'lexical_declaration' || node.type === 'variable_declaration') {
		readVariables(reader, scope, node, prefix);
	} else if (node.type === 'import_alias') {
		readImportAlias(reader, scope, node, prefix);
	} else if (node.type === 'ambient_declaration') {
		const [inner] = partsOf(node);
		if (inner?.type === 'statement_block') readGlobalBlock(reader, scope, inner);
		else if (inner) readDeclaration(reader, {...scope, isAmbient: true}, inner, prefix);
	} else {
		return false;
	}
	return true;
}

/** Looks through code that declares nothing itself for documented things inside it. They go to `owner`, if any. */
export function searchForDocs(reader: Reader, scope: ReaderScope, node: Node, owner?: number): void {
	if (!reader.comments.hasDocNear(node)) return;
	reader.nested(node, () => {
		if (node.type === 'object') {
			readObjectMembers(reader, scope, node, {owner, onlyDocumented: true});
		} else if (node.type === 'class' && field(node, 'name') && scope.level !== 'local') {
			const prefix = {start: node.startIndex, comments: reader.comments.docsBefore(node.startIndex)};
			readNamed(reader, scope, node, prefix, readClass);
		} else if (isFunction(node) || node.type === 'statement_block') {
			const keepsThis = node.type === 'arrow_function' || node.type === 'statement_block';
			readBody(reader, scope, field(node, 'body') ?? node, {
				self: keepsThis ? scope.self : undefined,
				returnsTo: owner,
			});
		} else {
			for (const part of partsOf(node)) searchForDocs(reader, scope, part, owner);
		}
	});
}

function readCall(reader: Reader, scope: ReaderScope, call: Node, {comments}: Prefix): void {
	const isRead =
		readWrapper(reader, scope, call) ||
		readDefiningCall(reader, scope, call, comments) ||
		readNamingFactory(reader, scope, call, comments);
	if (!isRead) searchForDocs(reader, scope, call);
}

function readExpression(reader: Reader, scope: ReaderScope, expression: Node | undefined, prefix: Prefix): void {
	let node = unwrap(expression);
	while (node?.type === 'unary_expression') node = unwrap(field(node, 'argument'));
	if (!node || readDeclaration(reader, scope, node, prefix)) return;
	if (node.type === 'assignment_expression') {
		readAssignment(reader, scope, node, prefix.comments);
	} else if (node.type === 'member_expression' && prefix.comments.length > 0) {
		// Closure's way to declare a member without a value: a comment, then `Shape.prototype.area;`.
		readAssignment(reader, scope, node, prefix.comments);
	} else if (node.type === 'sequence_expression') {
		readStatements(reader, scope, partsOf(node));
	} else if (node.type === 'object' && scope.returnsTo !== undefined) {
		readObjectMembers(reader, scope, node, {
			owner: scope.returnsTo,
			instance: true,
			onlyDocumented: true,
			mayListLocals: true,
		});
	} else if (node.type === 'call_expression') {
		readCall(reader, scope, node, prefix);
	} else {
		searchForDocs(reader, scope, node);
	}
}

function readStatement(reader: Reader, scope: ReaderScope, node: Node): void {
	const start = node.startIndex;
	const prefix = {start, comments: reader.comments.docsBefore(start)};
	if (transparentStatements.has(node.type)) {
		if (scope.level !== 'local' || reader.comments.hasDocIn(node)) readStatements(reader, scope, partsOf(node));
	} else if (node.type === 'export_statement') {
		// An `export` inside a function means that a brace is missing above it.
		readExport(reader, scope.level === 'local' ? {level: 'top', pathAliases: scope.pathAliases} : scope, node);
	} else if (node.type === 'import_statement') {
		readImport(reader, scope, node);
	} else if (node.type === 'ERROR') {
		readBrokenCode(reader, scope, node);
	} else {
		const isWrapping = node.type === 'expression_statement' || node.type === 'return_statement';
		readExpression(reader, scope, isWrapping ? partsOf(node)[0] : node, prefix);
	}
}

/** Reads the statements of a file, a namespace, a wrapper or a function. */
export function readStatements(reader: Reader, scope: ReaderScope, statements: Node[]): void {
	for (let index = 0; index < statements.length; index++) {
		const [statement, next] = [statements[index] as Node, statements[index + 1]];
		const block = next?.type === 'statement_block' ? next : undefined;
		const isGlobal = block && isGlobalKeyword(statement, reader.file.text);
		const isNamespace = block && bodilessNamespace.test(reader.text(statement));
		if (isGlobal || isNamespace) index++;
		reader.nested(statement, () => {
			if (isGlobal) readGlobalBlock(reader, scope, block);
			else readStatement(reader, isNamespace ? {...scope, detachedBody: block} : scope, statement);
		});
	}
}
