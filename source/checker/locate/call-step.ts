import path from 'node:path';
import {isExpressionStatement} from 'typescript/ast';
import {type Signature, TypeFlags} from 'typescript/async';
import {withSlashes} from '../../input/files/file-names.js';
import {withoutAlias} from '../describe/declarations.js';
import {plainestFirst} from '../describe/overload-order.js';
import {parametersOf} from '../describe/parameters.js';
import {usableType} from '../describe/unions.js';
import type {Program} from '../programs/program.js';
import type {Start, Step} from '../question.js';
import type {Located} from './subject.js';

/** A step that is `(…)` or `new …(…)`. */
export type CallStep = Extract<Step, {kind: 'call' | 'new'}>;

/** The name under which `typeOfCode` imports the module of a question's start. */
const moduleName = '$module';

/** How code would refer to the start of a question, or nothing if its file does not export it. */
export async function codeForStart({program, symbol}: Located, start: Start): Promise<string | undefined> {
	if (start.name === '') return moduleName;
	const module = await program.checker.getSymbolOfSourceFile(start.file);
	if (!module) return undefined;
	const exports = await program.checker.getExportsOfModule(module);
	const candidates = exports.filter(({name}) => name === start.name || name === 'default' || exports.length < 50);
	const targets = await Promise.all(candidates.map(each => withoutAlias(program, each)));
	const name = candidates.find((_, index) => targets[index] === symbol)?.name;
	if (name) return `${moduleName}.${name}`;
	const assigned = [...(await module.getExports()).values()].find(each => each.name === 'export=');
	return assigned && (await withoutAlias(program, assigned)) === symbol ? moduleName : undefined;
}

/**
 * The overload that is meant when no arguments are given: the first that needs none, or else the last of the plainest
 * whose result is known, since authors put the general case after the special ones.
 */
export async function overloadWithoutArguments(
	program: Program,
	signatures: readonly Signature[],
): Promise<{signature: Signature | undefined; needsArguments: boolean}> {
	const ordered = await plainestFirst(program, signatures);
	const parameters = await Promise.all(ordered.map(each => parametersOf(program, each)));
	const free = ordered.find((_, index) => parameters[index]?.every(({optional, rest}) => optional || rest));
	const shapeOf = (index: number): string | undefined => parameters[index]?.map(({optional}) => optional).join();
	const plainest = signatures.filter(each => shapeOf(ordered.indexOf(each)) === shapeOf(0));
	const results = await Promise.all(plainest.map(async each => usableType(await each.getReturnType())));
	const saysNothing = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter;
	const general = plainest[results.findLastIndex(({flags}) => !(flags & saysNothing))] ?? plainest.at(-1);
	return {signature: free ?? general, needsArguments: !free};
}

/** Lets the arguments use the module's exports, and the name by which the expression began. */
async function importsFor(program: Program, start: Start, startCode: string, code: string): Promise<string> {
	const from = JSON.stringify(withSlashes(start.file).replace(/\.d\.([cm]?)ts$/, '.$1js'));
	const module = await program.checker.getSymbolOfSourceFile(start.file);
	const exports = module ? await program.checker.getExportsOfModule(module) : [];
	const words = new Set(code.match(/[\p{ID_Continue}$]+/gu));
	const names = exports.map(each => each.name).filter(name => words.has(name) && name !== 'default');
	const local = start.localName && !names.includes(start.localName) ? `const ${start.localName} = ${startCode};` : '';
	return `import ${moduleName} = require(${from}); import {${names.join()}} from ${from}; ${local}`;
}

/**
 * Has TypeScript check an expression in a file that is not on disk, so that it picks the overloads and infers the type
 * arguments. The result is of a new program, which the caller disposes of. It has no value if the expression has an
 * unknown type.
 */
export async function typeOfCode(base: Program, start: Start, startCode: string, code: string): Promise<Located> {
	const file = path.join(path.dirname(start.file), 'docwalk-expression.ts');
	const program = await base.withFile(file, `${await importsFor(base, start, startCode, code)}\n(${code});`);
	const statement = (await program.sourceFile(file))?.statements.at(-1);
	if (!statement || !isExpressionStatement(statement)) return {program};
	const type = await program.checker.getTypeAtLocation(statement.expression);
	return {program, value: type.flags & (TypeFlags.Any | TypeFlags.Never) ? undefined : type};
}
