import {isDeclarationName} from '../input/files/file-names.js';
import type {SourceFile} from '../input/text/source-file.js';
import type {FileSyntax} from './file-syntax.js';
import {partsOf} from './parser/grammar.js';
import {type Fault, parseFile} from './parser/parse-file.js';
import {PathAliases} from './readers/path-aliases.js';
import {emptySyntax, Reader} from './readers/reader.js';
import {readStatements} from './readers/statements.js';
import {exportsEverything} from './readers/typescript/declarations.js';

/** One mistake often trips the parser several times; the first few are enough to find it. */
const mostSyntaxErrors = 3;

const closers = new Set(['}', ')', ']', '*/']);

function reportSyntaxError(reader: Reader, {start, end, missing}: Fault): void {
	const report = (offset: number, cause: string): void =>
		reader.report(offset, 'syntax-error', `syntax error: ${cause}`);
	const [firstLine = ''] = reader.file.text.slice(start, Math.min(end, start + 40)).split('\n');
	if (!missing) report(start, `cannot make sense of the code from "${firstLine.trim()}"`);
	else if (closers.has(missing.token)) report(missing.within, `what opens here lacks its "${missing.token}"`);
	else report(start, `"${missing.token}" is missing`);
}

/** A file's comments, declarations, imports and exports. Broken code yields what can be read, and a diagnostic. */
export function readSyntax(file: SourceFile): FileSyntax {
	const tree = parseFile(file.path, file.text);
	if (!tree) {
		const message = 'the parser gave up after its time limit; this may not be JavaScript or TypeScript';
		return {...emptySyntax(), diagnostics: [{file: file.path, line: 1, severity: 'error', code: 'too-slow', message}]};
	}
	const reader = new Reader(file, tree);
	for (const error of tree.errors.slice(0, mostSyntaxErrors)) reportSyntaxError(reader, error);
	const statements = tree.roots.flatMap(root => (root.type === 'ERROR' ? root : partsOf(root)));
	const isAmbient = isDeclarationName(file.path);
	const isModule = statements.some(({type}) => type === 'export_statement' || type === 'import_statement');
	const exportsAll = isAmbient && isModule && exportsEverything(statements);
	readStatements(reader, {level: 'top', isAmbient, exportsAll, pathAliases: new PathAliases()}, statements);
	return reader.found;
}
