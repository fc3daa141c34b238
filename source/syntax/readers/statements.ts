import {isGlobalKeyword} from '../parser/gaps.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {readBrokenCode} from '../parser/recovery.js';
import {readAssignment, readDeclarator} from './assignments.js';
import {readClass} from './classes.js';
import {namelessTarget} from './commonjs.js';
import {readExport, readImport, readImportAlias} from './esm.js';
import {isFunction, unwrap} from './expressions.js';
import {readNamingFactory} from './factories.js';
import {readBody, readFunction} from './functions.js';
import {readObjectMembers} from './objects.js';
import {readDefiningCall} from './prototypes.js';
import {type Reader, rangeOf, type Scope, standingIn, type Target} from './reader.js';
import {readEnum, readGlobalBlock, readInterface, readNamespace, readTypeAlias} from './typescript.js';
import {readWrapper} from './wrappers.js';

/** What stands before a declaration's own keyword. */
export type Lead = {start: number; comments: number[]; exported?: 'named' | 'default'};

type DeclarationReader = (reader: Reader, scope: Scope, target: Target, node: Node) => unknown;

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

/** What a name declared after this lead is. */
export function targetAfter(scope: Scope, lead: Lead, name: string, end: number): Target {
	const isExported = lead.exported !== undefined || scope.exportsAll;
	return {
		name,
		localNames: [name],
		standing: isExported ? 'public' : standingIn(scope),
		exportedAs: isExported ? [lead.exported === 'default' ? 'default' : name] : undefined,
		comments: lead.comments,
		range: {start: lead.start, end},
	};
}

function readVariables(reader: Reader, scope: Scope, node: Node, lead: Lead): void {
	const isConstant = reader.file.text.startsWith('const', node.startIndex);
	for (const [index, declarator] of partsOf(node).entries()) {
		const {start, end} = rangeOf(declarator);
		const own = reader.comments.docsBefore(start);
		const each = index === 0 && own.length === 0 ? lead : {...lead, start, comments: own};
		const modifiers = isConstant ? ['readonly'] : [];
		readDeclarator(reader, scope, declarator, name => ({...targetAfter(scope, each, name, end), modifiers}));
	}
}

function readNamed(reader: Reader, scope: Scope, node: Node, lead: Lead, read: DeclarationReader): void {
	const name = field(node, 'name');
	if (!name) return;
	// A repaired `export default function` has its stand-in name where the file has keywords.
	const isStandIn = reader.file.text.startsWith('default', node.startIndex);
	const target = isStandIn
		? namelessTarget(reader, 'default', lead.comments, {start: lead.start, end: node.endIndex})
		: {...targetAfter(scope, lead, reader.text(name), node.endIndex), nameAt: name.startIndex};
	scope.locals?.add(target.name);
	read(reader, scope, target, node);
}

/** Reads a statement that declares names. Returns false for any other. */
export function readDeclaration(reader: Reader, scope: Scope, node: Node, lead: Lead): boolean {
	const read = declarationReaders.get(node.type);
	if (read) {
		readNamed(reader, scope, node, lead, read);
	} else if (node.type === 'lexical_declaration' || node.type === 'variable_declaration') {
		readVariables(reader, scope, node, lead);
	} else if (node.type === 'import_alias') {
		readImportAlias(reader, scope, node, lead.exported !== undefined);
	} else if (node.type === 'ambient_declaration') {
		const [inner] = partsOf(node);
		if (inner?.type === 'statement_block') readGlobalBlock(reader, scope, inner);
		else if (inner) readDeclaration(reader, {...scope, isAmbient: true}, inner, lead);
	} else {
		return false;
	}
	return true;
}

/** Looks through code that declares nothing itself for documented things inside it. They go to `owner`, if any. */
export function searchForDocs(reader: Reader, scope: Scope, node: Node, owner?: number): void {
	if (!reader.comments.concern(node)) return;
	reader.nested(node, () => {
		if (node.type === 'object') {
			readObjectMembers(reader, scope, node, {owner, onlyDocumented: true});
		} else if (node.type === 'class' && field(node, 'name') && scope.level !== 'local') {
			const lead = {start: node.startIndex, comments: reader.comments.docsBefore(node.startIndex)};
			readNamed(reader, scope, node, lead, readClass);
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

function readCall(reader: Reader, scope: Scope, call: Node, {comments}: Lead): void {
	const isRead =
		readWrapper(reader, scope, call) ||
		readDefiningCall(reader, scope, call, comments) ||
		readNamingFactory(reader, scope, call, comments);
	if (!isRead) searchForDocs(reader, scope, call);
}

function readExpression(reader: Reader, scope: Scope, expression: Node | undefined, lead: Lead): void {
	let node = unwrap(expression);
	while (node?.type === 'unary_expression') node = unwrap(field(node, 'argument'));
	if (!node || readDeclaration(reader, scope, node, lead)) return;
	if (node.type === 'assignment_expression') {
		readAssignment(reader, scope, node, lead.comments);
	} else if (node.type === 'member_expression' && lead.comments.length > 0) {
		// Closure's way to declare a member without a value: a comment, then `Shape.prototype.area;`.
		readAssignment(reader, scope, node, lead.comments);
	} else if (node.type === 'sequence_expression') {
		readStatements(reader, scope, partsOf(node));
	} else if (node.type === 'object' && scope.returnsTo !== undefined) {
		readObjectMembers(reader, scope, node, {
			owner: scope.returnsTo,
			instance: true,
			onlyDocumented: true,
			reveals: true,
		});
	} else if (node.type === 'call_expression') {
		readCall(reader, scope, node, lead);
	} else {
		searchForDocs(reader, scope, node);
	}
}

function readStatement(reader: Reader, scope: Scope, node: Node): void {
	const start = node.startIndex;
	const lead = {start, comments: reader.comments.docsBefore(start)};
	if (transparentStatements.has(node.type)) {
		if (scope.level !== 'local' || reader.comments.hasDocIn(node)) readStatements(reader, scope, partsOf(node));
	} else if (node.type === 'export_statement') {
		// An `export` inside a function means that a brace is missing above it.
		readExport(reader, scope.level === 'local' ? {level: 'top', shorthands: scope.shorthands} : scope, node);
	} else if (node.type === 'import_statement') {
		readImport(reader, scope, node);
	} else if (node.type === 'ERROR') {
		readBrokenCode(reader, scope, node);
	} else {
		const isWrapping = node.type === 'expression_statement' || node.type === 'return_statement';
		readExpression(reader, scope, isWrapping ? partsOf(node)[0] : node, lead);
	}
}

/** Reads the statements of a file, a namespace, a wrapper or a function. */
export function readStatements(reader: Reader, scope: Scope, statements: Node[]): void {
	for (const [index, statement] of statements.entries()) {
		reader.nested(statement, () => {
			const isGlobalBlock =
				statement.type === 'statement_block' && isGlobalKeyword(statements[index - 1], reader.file.text);
			if (isGlobalBlock) readGlobalBlock(reader, scope, statement);
			else readStatement(reader, scope, statement);
		});
	}
}
