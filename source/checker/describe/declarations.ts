import path from 'node:path';
import {isSourceFile, type Node, type SourceFile, SyntaxKind} from 'typescript/ast';
import {type NodeHandle, SymbolFlags, type Symbol as TsSymbol} from 'typescript/async';
import {builtInUrl} from '../../binding/links/built-ins.js';
import type {Link} from '../../model/symbol.js';
import type {CheckedDeclaration} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';

/** Whether the file is one of TypeScript's own, such as `lib.dom.d.ts`. */
export const isLibraryFile = (file: string): boolean => /typescript[^\\/]*[\\/]lib[\\/]lib\.[\w.]*d\.ts$/.test(file);

/** The name of the installed package that holds a file. */
export function packageOfFile(file: string): string | undefined {
	return /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1]?.replace('\\', '/');
}

/** Whether the file declares a part of the language, the browser or Node. */
export const isBuiltInFile = (file: string): boolean => isLibraryFile(file) || packageOfFile(file) === '@types/node';

/**
 * The file of a symbol's first declaration. Unlike its line, this needs no syntax tree. It is in lower case where the
 * file system ignores case, so compare it only with other `path`s.
 */
export const fileOf = (symbol: TsSymbol | undefined): string => symbol?.declarations[0]?.path ?? '';

/** The node that a handle stands for. */
export async function nodeOf(program: Program, handle: NodeHandle | undefined): Promise<Node | undefined> {
	if (!handle) return undefined;
	await program.sourceFile(handle.path);
	return handle.resolve(program.project);
}

/** A symbol's declarations. */
export async function nodesOf(program: Program, symbol: TsSymbol | undefined): Promise<Node[]> {
	const nodes = await Promise.all((symbol?.declarations ?? []).map(handle => nodeOf(program, handle)));
	return nodes.filter(node => node !== undefined);
}

/** The parts that many kinds of declaration have. Each is absent on the kinds that do not. */
export type NodeParts = Partial<Record<'name' | 'type' | 'initializer' | 'body' | 'questionToken', Node>> &
	Partial<Record<'parameters' | 'typeParameters' | 'typeArguments' | 'modifiers', readonly Node[]>>;

/** A node's parts, whatever its kind. */
export const partsOf = (node: Node | undefined): NodeParts => (node ?? {}) as NodeParts;

/** The text of a name: an identifier, a string or a number. */
export const textOfName = (name: Node | undefined): string | undefined => (name as {text?: string} | undefined)?.text;

/** The line of a position, from 1. */
export const lineAt = (source: SourceFile, position: number): number =>
	source.getLineAndCharacterOfPosition(Math.max(position, 0)).line + 1;

/** Where a node is, under the name of its symbol. */
export function declarationAt(node: Node, name: string): CheckedDeclaration {
	const source = node.getSourceFile();
	const file = path.resolve(source.fileName);
	const named = partsOf(node).name;
	return {
		file,
		line: isSourceFile(node) ? 1 : lineAt(source, (named && named.pos >= 0 ? named : node).getStart()),
		endLine: lineAt(source, node.end),
		name: isSourceFile(node) ? '' : (textOfName(named) ?? name),
		package: isLibraryFile(file) ? undefined : packageOfFile(file),
		builtIn: isBuiltInFile(file) || undefined,
	};
}

/** What an import or a re-export stands for. Any other symbol is returned as it is. */
export async function withoutAlias(program: Program, symbol: TsSymbol): Promise<TsSymbol> {
	return symbol.flags & SymbolFlags.Alias ? program.checker.getAliasedSymbol(symbol) : symbol;
}

/** A symbol's name as code writes it. TypeScript calls a default export `default`, and `[Symbol.x]` `__@x@12`. */
export async function nameOf(program: Program, symbol: TsSymbol): Promise<string> {
	if (symbol.name !== 'default' && !symbol.name.startsWith('__@')) return symbol.name;
	const {name} = partsOf(await nodeOf(program, symbol.declarations[0]));
	return (name?.kind === SyntaxKind.ComputedPropertyName ? name.getText() : textOfName(name)) ?? symbol.name;
}

/** The name of a type. One that would pass for a built-in has its namespace before it, as `JSX.Element` does. */
export async function typeNameOf(program: Program, symbol: TsSymbol): Promise<string> {
	const name = (await nameOf(program, symbol)).replace(/^__class$/, '(class)');
	const outer = builtInUrl(name) && !isLibraryFile(fileOf(symbol)) ? await symbol.getParent() : undefined;
	return outer && /^\p{Lu}/u.test(outer.name) ? `${outer.name}.${name}` : name;
}

type LinkEnd = Omit<Link, 'name'> & {declaration?: CheckedDeclaration};

/** Where a symbol's name leads. A built-in leads to its web page, which spares fetching the library's syntax tree. */
export const linkTo = oncePerProgram(async (program, named: TsSymbol): Promise<LinkEnd | undefined> => {
	const symbol = await withoutAlias(program, named);
	if (symbol.flags & SymbolFlags.TypeParameter) return undefined;
	if (isLibraryFile(fileOf(symbol))) return {builtIn: true, url: builtInUrl(symbol.name)};
	const node = await nodeOf(program, symbol.declarations[0]);
	return node && {declaration: declarationAt(node, symbol.name)};
});
