import {type NamePath, wholeModule} from '../../file-syntax.js';
import {field, type Node, partsOf} from '../../parser/grammar.js';
import {docsAfterDecorators} from '../classes.js';
import {keyOf, stringOf} from '../expressions.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from '../reader.js';
import {type Prefix, readDeclaration} from '../statements.js';
import {namelessHead, readNamelessExport} from './commonjs.js';

/** Records an import that the code gives no name, and returns the name by which to refer to it. */
export function unnamedImport(reader: Reader, scope: ReaderScope, node: Node, from: string): string {
	const local = `import(${from})`;
	reader.import(scope, node, {local, from, imported: []});
	return local;
}

function markModule(reader: Reader, scope: ReaderScope): void {
	if (scope.owner === undefined) reader.found.system = 'esm';
}

/** Reads any `import` statement. */
export function readImport(reader: Reader, scope: ReaderScope, node: Node): void {
	markModule(reader, scope);
	const [clause] = partsOf(node);
	const from = stringOf(reader, field(node, 'source') ?? field(clause, 'source'));
	if (from === undefined || !clause) return;
	const add = (local: Node | undefined, imported: NamePath): void => {
		reader.import(scope, node, {local: reader.text(local), from, imported});
	};
	for (const part of partsOf(clause)) {
		if (part.type === 'identifier') add(part, [clause.type === 'import_require_clause' ? wholeModule : 'default']);
		for (const specifier of part.type === 'named_imports' ? partsOf(part) : []) {
			const name = field(specifier, 'name');
			add(field(specifier, 'alias') ?? name, [keyOf(reader, name)]);
		}
		if (part.type !== 'namespace_import') continue;
		add(partsOf(part)[0], []);
		reader.namespaceImports.set(reader.text(partsOf(part)[0]), node);
	}
}

/** Reads TypeScript's `import Short = Long.Name`. */
export function readImportAlias(reader: Reader, scope: ReaderScope, node: Node, prefix: Prefix): void {
	const [name, original] = partsOf(node).map(part => reader.text(part));
	if (!name || !original) return;
	const path = original.split('.');
	reader.found.synonyms.push({local: name, path, scope: scope.owner});
	if (prefix.exported === undefined) return;
	reader.export(scope, node, {name, local: path});
	readExportComment(reader, scope, [node.parent ?? node], name, path);
}

function readExportList(reader: Reader, scope: ReaderScope, node: Node): void {
	const from = stringOf(reader, field(node, 'source'));
	const module = from === undefined ? [] : [unnamedImport(reader, scope, node, from)];
	const list = partsOf(node).find(part => part.type === 'export_clause' || part.type === 'namespace_export');
	if (!list) {
		if (from !== undefined) reader.export(scope, node, {allOf: module});
	} else if (list.type === 'namespace_export') {
		const name = keyOf(reader, list.lastChild ?? undefined);
		reader.export(scope, node, {name, local: module});
		readExportComment(reader, scope, [node], name, module);
	} else {
		const specifiers = partsOf(list);
		for (const specifier of specifiers) {
			const original = keyOf(reader, field(specifier, 'name'));
			const name = keyOf(reader, field(specifier, 'alias')) || original;
			const local = [...module, original];
			reader.export(scope, specifier, {name, local});
			const imported = from === undefined ? reader.namespaceImports.get(original) : undefined;
			const commented = [specifier, specifiers.length === 1 ? node : [], imported ?? []].flat();
			readExportComment(reader, scope, commented, name, local);
		}
	}
}

/** Declares an export of another name, if one of the nodes has a comment for it. */
function readExportComment(reader: Reader, scope: ReaderScope, nodes: Node[], name: string, aliasOf: NamePath): void {
	const node = nodes.find(each => reader.comments.docsBefore(each.startIndex).length > 0);
	if (!node) return;
	const comments = reader.comments.docsBefore(node.startIndex);
	const range = rangeOf(node);
	// A default export goes by the name of what it exports, or else by its file's.
	const shown = name === 'default' ? aliasOf.findLast(step => step !== 'default' && !step.startsWith('import(')) : name;
	const head: Head = {...namelessHead(reader, name, comments, range), ...(shown && {name: shown, isNameless: false})};
	reader.declare(scope, {...head, exposure: 'documented'}, {kind: 'variable', aliasOf, isExportComment: true});
}

/** Reads any `export` statement. */
export function readExport(reader: Reader, scope: ReaderScope, node: Node): void {
	markModule(reader, scope);
	const keywords = node.children.map(child => child.type);
	const declaration = field(node, 'declaration');
	const before = reader.comments.docsBefore(node.startIndex);
	const comments = before.length === 0 && keywords[0] === 'decorator' ? docsAfterDecorators(reader, node) : before;
	if (declaration) {
		const exported = keywords.includes('default') ? 'default' : 'named';
		readDeclaration(reader, scope, declaration, {start: node.startIndex, comments, exported});
		return;
	}
	if (keywords.includes('namespace')) {
		reader.found.globalName = reader.text(partsOf(node)[0]);
		return;
	}
	const value = field(node, 'value') ?? (keywords.includes('=') ? partsOf(node)[0] : undefined);
	if (!value) {
		readExportList(reader, scope, node);
		return;
	}
	const name = keywords.includes('=') ? wholeModule : 'default';
	readNamelessExport(reader, scope, {name, comments, range: rangeOf(node)}, value);
}
