import {isComponentName, isDeclarationName} from '../input/files/file-names.js';
import type {SourceFile} from '../input/text/source-file.js';
import {readComponent} from './components/read-component.js';
import {splitComponentFile} from './components/scripts.js';
import type {FileSyntax} from './file-syntax.js';
import {partsOf} from './parser/grammar.js';
import {type Fault, parseFile} from './parser/parse-file.js';
import {PathAliases} from './readers/path-aliases.js';
import {emptySyntax, Reader, type ReaderScope} from './readers/reader.js';
import {readStatements} from './readers/statements.js';
import {exportsEverything} from './readers/typescript/declarations.js';

/** One mistake often trips the parser several times; the first few are enough to find it. */
const maxSyntaxErrors = 3;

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
	const component = isComponentName(file.path) ? splitComponentFile(file.text) : undefined;
	const text = component?.code ?? file.text;
	const tree = parseFile(file.path, text, component?.grammar);
	if (!tree) {
		const message = 'the parser gave up after its time limit; this may not be JavaScript or TypeScript';
		return {...emptySyntax(), diagnostics: [{file: file.path, line: 1, severity: 'error', code: 'too-slow', message}]};
	}
	const reader = new Reader({path: file.path, text}, tree);
	for (const error of tree.errors.slice(0, maxSyntaxErrors)) reportSyntaxError(reader, error);
	const statements = tree.roots.flatMap(root => (root.type === 'ERROR' ? root : partsOf(root)));
	const isAmbient = isDeclarationName(file.path);
	const isModule = statements.some(({type}) => type === 'export_statement' || type === 'import_statement');
	const exportsAll = isAmbient && isModule && exportsEverything(statements);
	const scope: ReaderScope = {level: 'top', isAmbient, exportsAll, pathAliases: new PathAliases()};
	if (component) readComponent(reader, scope, statements, component, file.text);
	else readStatements(reader, scope, statements);
	return reader.found;
}
