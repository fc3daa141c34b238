import path from 'node:path';
import {type Node, SyntaxKind} from 'typescript/ast';
import {withSlashes} from '../../input/files/file-names.js';
import type {Outcome, Use} from '../answer.js';
import {lineAt, nodeOf, nodesOf, packageOfFile, partsOf} from '../describe/declarations.js';
import {findStart} from '../locate/find-start.js';
import {followQuestion} from '../locate/follow-question.js';
import type {Located} from '../locate/subject.js';
import type {CheckerInput} from '../process/messages.js';
import type {Program} from '../programs/program.js';
import type {ProgramSet} from '../programs/programs.js';
import type {Question} from '../question.js';
import {counterpartIn, type NamedPlace, namedPlaceOf} from './counterpart.js';
import {referencesThroughImports} from './through-imports.js';

const importKinds = new Set([SyntaxKind.ImportSpecifier, SyntaxKind.ImportClause, SyntaxKind.NamespaceImport]);

async function placeOf({program, symbol}: Located): Promise<NamedPlace | undefined> {
	const [node] = await nodesOf(program, symbol);
	return node && symbol && namedPlaceOf(node, symbol.name);
}

/** The names in the input's own files that refer to a declaration, other than those that declare it. */
async function referencesIn(program: Program, declared: NamedPlace, files: string[]): Promise<Node[]> {
	const place = await counterpartIn(program, declared);
	const subject = place && (await findStart(program, place));
	const declarations = await nodesOf(program, subject?.symbol);
	const isDefault = ({kind}: Node): boolean => kind === SyntaxKind.DefaultKeyword;
	const names = declarations.flatMap(node => partsOf(node).name ?? partsOf(node).modifiers?.find(isDefault) ?? node);
	if (!names[0] || !subject?.symbol) return [];
	const entries = await program.project.languageService.getReferencedSymbolsForNode(names[0], names[0].getStart());
	const packageName = packageOfFile(declared.file)?.replace(/^@types\/(?:.*__)?/, '');
	const imported = await referencesThroughImports(program, files, subject.symbol, [
		declared.name,
		packageName ?? declared.name,
	]);
	// A handle's path is in lower case where the file system ignores case.
	const ownFiles = new Set(files.map(file => withSlashes(file).toLowerCase()));
	const handles = [...entries.flatMap(entry => entry.references), ...imported].filter(({path: file}) =>
		ownFiles.has(file.toLowerCase()),
	);
	const nodes = await Promise.all(handles.map(handle => nodeOf(program, handle)));
	return nodes.filter(node => node !== undefined).filter(node => !names.includes(node));
}

function useAt(node: Node): Use {
	const source = node.getSourceFile();
	const line = lineAt(source, node.getStart());
	const [from = 0, to] = source.getLineStarts().slice(line - 1, line + 1);
	const text = source.text.slice(from, to).trimEnd();
	const end = Math.min(node.end - from, text.length);
	return {file: path.resolve(source.fileName), line, text, start: node.getStart() - from, end};
}

/** One use a line, by file and line. An import counts only in a file that has no other use. */
function usesFrom(references: Node[]): Use[] {
	const isImport = (node: Node): boolean => importKinds.has(node.parent?.kind);
	const fileOf = (node: Node): string => node.getSourceFile().fileName;
	const usedIn = new Set(references.filter(node => !isImport(node)).map(fileOf));
	const uses = references.filter(node => !isImport(node) || !usedIn.has(fileOf(node))).map(useAt);
	uses.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.start - b.start);
	return uses.filter((use, index) => use.file !== uses[index - 1]?.file || use.line !== uses[index - 1]?.line);
}

/** Where the input's own files use what a question leads to. */
export async function findUses(question: Question, input: CheckerInput, programs: ProgramSet): Promise<Outcome<Use[]>> {
	const {answer: place, failure} = await followQuestion(
		await programs.programFor(question.start.file),
		question,
		placeOf,
	);
	if (failure) return {failure};
	if (!place) return {failure: {cause: 'not-found', reason: 'only something that is declared has uses'}};

	const found = await Promise.all((await programs.ownPrograms()).map(each => referencesIn(each, place, input.files)));
	return {answer: usesFrom(found.flat())};
}
