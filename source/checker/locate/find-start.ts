import {isBinaryExpression, type Node, type SourceFile, SyntaxKind} from 'typescript/ast';
import {SymbolFlags, type Symbol as TsSymbol, TypeFlags} from 'typescript/async';
import {lineAt, partsOf, textOfName} from '../describe/declarations.js';
import type {Program} from '../programs/program.js';
import type {Start} from '../question.js';
import {type Located, subjectOf} from './subject.js';

const constructorKinds = new Set([SyntaxKind.Constructor, SyntaxKind.ConstructSignature]);

/** The nodes that begin on a line or have their name on it, outer ones first. */
function nodesOnLine(source: SourceFile, line: number): Node[] {
	const starts = source.getLineStarts();
	const [from = source.end, to = source.end + 1] = [starts[line - 1], starts[line]];
	const found: Node[] = [];
	const visit = (node: Node): void => {
		if (node.end <= from || node.pos >= to) return;
		const {name} = partsOf(node);
		const nameLine = lineAt(source, (name && name.pos >= 0 ? name : node).getStart());
		if (line <= nameLine && line >= Math.min(nameLine, lineAt(source, node.getStart()))) found.push(node);
		node.forEachChild(visit);
	};
	source.forEachChild(visit);
	return found;
}

/** A file's module. With `export =` or `module.exports =` it is the assigned value. */
async function moduleOf(module: TsSymbol | undefined): Promise<TsSymbol | undefined> {
	const exports = module && module.flags & SymbolFlags.ValueModule ? [...(await module.getExports()).values()] : [];
	return exports.find(each => each.name === 'export=') ?? module;
}

function isDefaultExport(node: Node): boolean {
	const hasKeyword = partsOf(node).modifiers?.some(({kind}) => kind === SyntaxKind.DefaultKeyword);
	return hasKeyword || node.kind === SyntaxKind.ExportAssignment || /^module\.exports\s*=/.test(node.getText());
}

async function symbolAt(
	program: Program,
	source: SourceFile,
	{file, line, name}: Start,
	nodes: Node[],
): Promise<TsSymbol | undefined> {
	const {checker} = program;
	const names = nodes.flatMap(node => partsOf(node).name ?? []);
	const named = names.find(each => (textOfName(each) ?? each.getText()) === name);
	const symbol = named && (await checker.getSymbolAtLocation(named));
	// In `constructor(readonly size: number)`, the member is meant rather than the parameter.
	if (symbol && named?.parent.kind === SyntaxKind.Parameter) return checker.getSymbolOfNode(named.parent);
	if (symbol) return moduleOf(symbol);
	// The model names an anonymous default export after its file.
	const module = nodes.some(isDefaultExport) ? await checker.getSymbolOfSourceFile(file) : undefined;
	if (module) return (await checker.getMemberInModuleExports(module, 'default')) ?? moduleOf(module);
	// A `@typedef` is declared in a comment, where there is no node to find.
	const position = source.getLineStarts()[line - 1] ?? 0;
	const inScope = await checker.resolveName(name, SymbolFlags.Type, {document: file, position});
	return inScope?.declarations.some(({path}) => path === source.path) ? inScope : undefined;
}

/** In JavaScript, TypeScript does not take every `a.b = value` for a declaration, but it knows the value's type. */
async function assignedValue(program: Program, nodes: Node[], name: string): Promise<Located | undefined> {
	const assignment = nodes.filter(isBinaryExpression).find(({left}) => textOfName(partsOf(left).name) === name);
	const value = assignment && (await program.checker.getTypeAtLocation(assignment.right));
	return value && !(value.flags & TypeFlags.Any) ? {program, name, value} : undefined;
}

/** What is declared at the start of a question, or nothing if TypeScript sees no such declaration there. */
export async function findStart(program: Program, start: Start): Promise<Located | undefined> {
	if (!program.files.has(start.file)) return undefined;
	if (start.name === '') {
		const module = await moduleOf(await program.checker.getSymbolOfSourceFile(start.file));
		return module && subjectOf(program, module);
	}
	const source = await program.sourceFile(start.file);
	if (!source) return undefined;
	const nodes = nodesOnLine(source, start.line);
	const owner = start.name === 'constructor' ? nodes.find(node => constructorKinds.has(node.kind))?.parent : undefined;
	if (owner?.kind === SyntaxKind.TypeLiteral)
		return {program, value: await program.checker.getTypeAtLocation(owner), isConstructor: true};
	const symbol = await (owner ? program.checker.getSymbolOfNode(owner) : symbolAt(program, source, start, nodes));
	if (!symbol) return assignedValue(program, nodes, start.name);
	return {...(await subjectOf(program, symbol, start.meaning)), isConstructor: Boolean(owner)};
}
