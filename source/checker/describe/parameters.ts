import {isIdentifier, isObjectBindingPattern, type Node} from 'typescript/ast';
import {ElementFlags, type Signature, type Symbol as TsSymbol, type Type} from 'typescript/async';
import {oncePerProgram, type Program} from '../programs/program.js';
import {nodeOf, partsOf, textOfName} from './declarations.js';

/** A parameter of a signature, before its type is printed. `node` is its declaration. */
export type Parameter = {name: string; type: Type; optional: boolean; rest: boolean; node?: Node};

/** One element of a tuple. The `type` of a rest element is that of each value, or the generic array that is spread. */
export type TupleElement = {name?: string; type: Type; flags: ElementFlags};

/** The elements of a tuple, or nothing for another type. */
export async function elementsOf(program: Program, type: Type): Promise<TupleElement[] | undefined> {
	if (!type.isTupleType()) return undefined;
	const [target, types] = await Promise.all([type.getTarget(), program.checker.getTypeArguments(type)]);
	const elements = target.elementFlags.map(async (flags, index) => {
		const label = await nodeOf(program, target.labeledElementDeclarations?.[index]);
		return {name: textOfName(partsOf(label).name), type: types[index] as Type, flags};
	});
	return Promise.all(elements);
}

/** Whether a parameter is declared with a `?` or a default. */
export const isOptional = (node: Node | undefined): boolean =>
	Boolean(partsOf(node).questionToken ?? partsOf(node).initializer);

/** TypeScript calls a destructured parameter `__0`. */
function nameOfParameter(symbol: TsSymbol, node: Node | undefined): string {
	const {name} = partsOf(node);
	if (!name || isIdentifier(name)) return symbol.name;
	if (!isObjectBindingPattern(name)) return name.getText().replace(/\s+/g, ' ');
	const keys = name.elements.map(
		each => (each.dotDotDotToken ? '...' : '') + textOfName(each.propertyName ?? each.name),
	);
	return `{${keys.join(', ')}}`;
}

async function parametersFrom(program: Program, symbol: TsSymbol, rest: boolean): Promise<Parameter[]> {
	const [type, node] = await Promise.all([
		program.checker.getTypeOfSymbol(symbol),
		nodeOf(program, symbol.valueDeclaration),
	]);
	// `...args: [path: string, flags?: number]` is two parameters to whoever calls it.
	const elements = rest ? await elementsOf(program, type) : undefined;
	if (elements?.every(({flags}) => flags & ElementFlags.Fixed)) {
		return elements.map(({name, type, flags}, index) => ({
			name: name ?? `${symbol.name}${index}`,
			type,
			optional: Boolean(flags & ElementFlags.Optional),
			rest: false,
		}));
	}

	return [{name: nameOfParameter(symbol, node), type, optional: isOptional(node), rest, node}];
}

/** What a signature takes. */
export const parametersOf = oncePerProgram(async (program, signature: Signature): Promise<Parameter[]> => {
	const symbols = await signature.getParameters();
	const isRest = (index: number): boolean => signature.hasRestParameter && index === symbols.length - 1;
	return (await Promise.all(symbols.map((symbol, index) => parametersFrom(program, symbol, isRest(index))))).flat();
});
