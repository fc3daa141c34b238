import {isIdentifier, isQualifiedName, type Node, SyntaxKind} from 'typescript/ast';
import type {Symbol as TsSymbol} from 'typescript/async';
import type {CheckedType} from '../answer.js';
import type {Program} from '../programs/program.js';
import {fileOf, isBuiltInFile, packageOfFile} from './declarations.js';
import {concat, linkedName} from './type-text.js';

/** These say more once they are worked out, or may hold comments. */
const needWorkingOut = new Set([
	SyntaxKind.TypeLiteral,
	SyntaxKind.MappedType,
	SyntaxKind.TypeQuery,
	SyntaxKind.IndexedAccessType,
	SyntaxKind.ConditionalType,
	SyntaxKind.ImportType,
]);

/** The names in a written type, or nothing if it is better printed from what it works out to. */
function namesIn(type: Node): Node[] | undefined {
	const names: Node[] = [];
	const isUnfit = (node: Node): boolean => {
		if (node.parent?.kind === SyntaxKind.TypeReference && (isIdentifier(node) || isQualifiedName(node)))
			names.push(node);
		const isJsDocSyntax = node.kind >= SyntaxKind.FirstJSDocNode && node.kind <= SyntaxKind.LastJSDocNode;
		return needWorkingOut.has(node.kind) || isJsDocSyntax || node.pos < 0 || Boolean(node.forEachChild(isUnfit));
	};
	return isUnfit(type) || /\/[/*]|\n\s*\*/.test(type.getText()) ? undefined : names;
}

/** In `core.Issue`, `core` is only what one file calls another of its package, and means nothing to a user. */
function shortName(name: Node, symbol: TsSymbol | undefined): string {
	const {path: file} = name.getSourceFile();
	const isSibling = symbol && fileOf(symbol) !== file && packageOfFile(fileOf(symbol)) === packageOfFile(file);
	return isSibling && !isBuiltInFile(fileOf(symbol))
		? name.getText().replace(/^[\p{Ll}_][\w$]*\./u, '')
		: name.getText();
}

const onOneLine = (text: string): string =>
	text
		.replace(/([(<[])\s*\n\s*(?:\|\s*)?/g, '$1')
		.replace(/,?\s*\n\s*([)>\]])/g, '$1')
		.replace(/\s*\n\s*/g, ' ');

/** A type in its author's words, on one line and with links. Nothing if the worked-out type would say more. */
export async function writtenType(program: Program, node: Node): Promise<CheckedType | undefined> {
	const names = namesIn(node);
	if (!names) return undefined;
	const symbols = names.length > 0 ? await program.checker.getSymbolAtLocation(names) : [];
	const linked = await Promise.all(
		names.map((name, index) => linkedName(program, shortName(name, symbols[index]), symbols[index])),
	);
	const {text} = node.getSourceFile();
	const gapStarts = [node.getStart(), ...names.map(name => name.end)];
	const gaps = gapStarts.map((start, index) => onOneLine(text.slice(start, names[index]?.getStart() ?? node.end)));
	return concat(
		...gaps.flatMap((gap, index) => [index === 0 ? gap.replace(/^[|&]\s*/, '') : gap, linked[index] ?? '']),
	);
}
