import {isImportDeclaration, isNamedImports, type Node, type SourceFile} from 'typescript/ast';
import type {NodeHandle, Symbol as TsSymbol} from 'typescript/async';
import {peekText} from '../../input/text/read-file.js';
import {withoutAlias} from '../describe/declarations.js';
import type {Program} from '../programs/program.js';

/** The names that a file's imports declare. */
function importedNamesIn(source: SourceFile): Node[] {
	return source.statements.filter(isImportDeclaration).flatMap(({importClause}) => {
		const bindings = importClause?.namedBindings;
		const named = bindings && isNamedImports(bindings) ? bindings.elements.map(({name}) => name) : [];
		return [importClause?.name ?? [], named].flat();
	});
}

async function referencesInFile(program: Program, file: string, target: TsSymbol): Promise<NodeHandle[]> {
	const source = await program.sourceFile(file);
	const names = source ? importedNamesIn(source) : [];
	const imported = names.length > 0 ? await program.checker.getSymbolAtLocation(names) : [];
	const lists = imported.map(async local => {
		// An interop import is a copy of the symbol, so the two are compared by their declaration.
		const [declaration] = local ? (await withoutAlias(program, local)).declarations : [];
		const isTarget = target.declarations.some(
			({path, index}) => path === declaration?.path && index === declaration.index,
		);
		return local && isTarget ? program.checker.getReferencesToSymbolInFile(file, local) : [];
	});
	return (await Promise.all(lists)).flat();
}

/**
 * The references to a symbol through the names that files import it under. TypeScript's own search misses those of a
 * package that is declared with `export =`, such as `useState` from React. Only files with one of `hints` are read.
 */
export async function referencesThroughImports(
	program: Program,
	files: string[],
	target: TsSymbol,
	hints: string[],
): Promise<NodeHandle[]> {
	const likely = files.filter(file => {
		const text = program.files.has(file) ? peekText(file) : undefined;
		return hints.some(hint => text?.includes(hint));
	});
	return (await Promise.all(likely.map(file => referencesInFile(program, file, target)))).flat();
}
