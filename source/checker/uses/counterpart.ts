// A package can declare one thing several times: in its sources, which the model may be read from, and in an
// `index.d.ts` and an `index.d.cts`. A program holds only the form that its imports lead to.
import {type Node, SyntaxKind} from 'typescript/ast';
import {stemOf, withSlashes} from '../../input/files/file-names.js';
import {peekText} from '../../input/text/read-file.js';
import {declarationAt, packageOfFile, partsOf, textOfName} from '../describe/declarations.js';
import type {Program} from '../programs/program.js';
import type {DeclarationPlace} from '../question.js';

/** A declaration's place, and the names of the declarations around it and its own: `['Schema', 'parse']`. */
export type NamedPlace = DeclarationPlace & {names: string[]};

const notDeclarations = new Set([SyntaxKind.ImportDeclaration, SyntaxKind.ExportDeclaration, SyntaxKind.Parameter]);

/** Where a node is, and under which names. */
export function namedPlaceOf(node: Node, name: string): NamedPlace {
	const names: string[] = [];
	for (let each: Node | undefined = node; each; each = each.parent) {
		const own = textOfName(partsOf(each).name);
		if (own) names.unshift(own);
	}
	return {...declarationAt(node, name), names};
}

function findNamed(parent: Node, [first, ...rest]: string[]): Node | undefined {
	return parent.forEachChild(node => {
		if (notDeclarations.has(node.kind)) return undefined;
		const name = textOfName(partsOf(node).name);
		if (name === undefined) return findNamed(node, [first as string, ...rest]);
		if (name !== first) return undefined;
		return rest.length > 0 ? findNamed(node, rest) : node;
	});
}

/** How many names two paths share at their ends: 2 for `src/v4/core.ts` and `dist/v4/core.d.ts`. */
function sharedEnding(a: string, b: string): number {
	const [left = [], right = []] = [a, b].map(file => withSlashes(stemOf(file)).split('/').reverse());
	const difference = left.findIndex((part, index) => part !== right[index]);
	return difference < 0 ? left.length : difference;
}

/** The form of a declaration that a program holds, if any: the same place, or its like in the same package. */
export async function counterpartIn(program: Program, place: NamedPlace): Promise<DeclarationPlace | undefined> {
	if (program.files.has(place.file)) return place;
	const home = packageOfFile(place.file);
	const isSamePackage = (file: string): boolean => home !== undefined && packageOfFile(file) === home;
	const all = [...program.files].filter(file => isSamePackage(file) || stemOf(file) === stemOf(place.file));
	for (const file of all.sort((a, b) => sharedEnding(b, place.file) - sharedEnding(a, place.file))) {
		const source = peekText(file)?.includes(place.name) ? await program.sourceFile(file) : undefined;
		const node = source && place.names.length > 0 ? findNamed(source, place.names) : undefined;
		if (node) return declarationAt(node, place.name);
	}
	return undefined;
}
