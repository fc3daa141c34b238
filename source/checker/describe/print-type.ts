// TypeScript's own printer gives text without links, and spells out every default type argument. This one only
// arranges what the checker has worked out.
import {isTypeNode, type Node} from 'typescript/ast';
import {
	ObjectFlags,
	type ObjectType,
	type Signature,
	SymbolFlags,
	type Symbol as TsSymbol,
	type Type,
	TypeFlags,
	type TypeReference,
	type UnionType,
} from 'typescript/async';
import type {CheckedType} from '../answer.js';
import {oncePerProgram, type Program} from '../programs/program.js';
import {nameOf, nodeOf, partsOf, typeNameOf} from './declarations.js';
import {printByChecker} from './print-by-checker.js';
import {type PartPrinter, printObject, printTuple} from './print-object.js';
import {withoutDefaultArguments} from './type-arguments.js';
import {concat, linkedName, operand, printList} from './type-text.js';
import {alternativesOf} from './unions.js';
import {writtenType} from './written-type.js';

/** Deeper parts of a type are left out as `…`. */
const maxDepth = 5;

/** TypeScript names a module by its path, as `"/lib/shapes/index"`. */
const quotedModulePath = /^".*?(?<name>[^/"]*?)(?:\/index)?(?:\.[.\w]+)?"$/;

const quoted = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

/** After an arrow, a last `| undefined` belongs to the function's result. */
const withoutUndefined = (type: CheckedType): CheckedType =>
	type.text.includes('=>') ? type : {...type, text: type.text.replace(/ \| undefined$/, '')};

/** Prints the types at one depth of nesting. */
class TypePrinter implements PartPrinter {
	readonly program: Program;
	readonly #depth: number;
	readonly #printed = new Map<Type, Promise<CheckedType>>();
	#deeper: TypePrinter | undefined;

	constructor(program: Program, depth: number) {
		this.program = program;
		this.#depth = depth;
	}

	get #inner(): TypePrinter {
		this.#deeper ??= new TypePrinter(this.program, this.#depth + 1);
		return this.#deeper;
	}

	/** A type by its name, if it has one. */
	type(type: Type): Promise<CheckedType> {
		const printed = this.#printed.get(type) ?? this.#named(type).then(named => named ?? this.structure(type));
		this.#printed.set(type, printed);
		return printed;
	}

	/** The type of a declaration: as `written` where nothing was put into that, and without an optional's `undefined`. */
	async declared(type: Type, written: Node | undefined, isOptional = false): Promise<CheckedType> {
		const {checker} = this.program;
		const plain = written && isTypeNode(written) ? await checker.getTypeFromTypeNode(written) : undefined;
		const expected =
			plain && isOptional && plain !== type ? await checker.getNullableType(plain, TypeFlags.Undefined) : plain;
		const asWritten = written && expected === type ? await writtenType(this.program, written) : undefined;
		if (asWritten) return isOptional ? withoutUndefined(asWritten) : asWritten;
		return isOptional && type.isUnionType() ? this.#union(type, true) : this.type(type);
	}

	/** What a type consists of, even if an alias names it. */
	async structure(type: Type): Promise<CheckedType> {
		if (type.isIntrinsicType()) return concat(type.intrinsicName.replace(/^(?:error|unresolved)$/, 'any'));
		if (type.isTypeParameter()) return concat(type.isThisType ? 'this' : ((await type.getSymbol())?.name ?? 'unknown'));
		if (type.isSubstitutionType()) return this.type(await type.getBaseType());
		if (type.flags & TypeFlags.Boolean) return concat('boolean');
		if (type.flags & TypeFlags.EnumLike) return this.#enum(type);
		if (type.isStringLiteralType()) return concat(quoted(type.value));
		if (type.isLiteralType()) return concat(`${type.value}${type.isBigIntLiteralType() ? 'n' : ''}`);
		if (this.#depth > maxDepth) return concat('…');
		if (type.isUnionType()) return this.#union(type, false);
		if (type.isIntersectionType()) {
			return printList(await type.getTypes(), ' & ', async part =>
				operand(await this.#inner.type(part), 'intersection'),
			);
		}
		if (type.isIndexType()) return concat('keyof ', operand(await this.#inner.type(await type.getTarget()), 'array'));
		if (type.isIndexedAccessType()) {
			const [object, key] = await Promise.all([type.getObjectType(), type.getIndexType()]);
			return concat(operand(await this.type(object), 'array'), '[', await this.#inner.type(key), ']');
		}
		if (type.isTupleType()) return printTuple(this.#inner, type);
		if (type.isTypeReference()) return this.#reference(type);
		return type.isObjectType() ? this.#object(type) : printByChecker(this.program, type);
	}

	/** What a signature returns, or the `x is T` that it asserts. */
	async result(signature: Signature): Promise<CheckedType> {
		const [type, predicate, node] = await Promise.all([
			signature.getReturnType(),
			this.program.checker.getTypePredicateOfSignature(signature),
			nodeOf(this.program, signature.declaration),
		]);
		if (!predicate) return this.declared(type, partsOf(node).type);
		const subject = `${type.flags & TypeFlags.Void ? 'asserts ' : ''}${predicate.parameterName ?? 'this'}`;
		return predicate.type ? concat(subject, ' is ', await this.type(predicate.type)) : concat(subject);
	}

	async #named(type: Type): Promise<CheckedType | undefined> {
		const alias = await type.getAliasSymbol();
		if (!alias || type.flags & TypeFlags.EnumLike) return undefined;
		return this.#withArguments(alias, await type.getAliasTypeArguments());
	}

	async #withArguments(symbol: TsSymbol, all: readonly Type[]): Promise<CheckedType> {
		const [name, shown] = await Promise.all([
			typeNameOf(this.program, symbol).then(text => linkedName(this.program, text, symbol)),
			withoutDefaultArguments(this.program, symbol, all),
		]);
		if (shown.length === 0) return name;
		if (this.#depth >= maxDepth) return concat(name, '<…>');
		return concat(name, '<', await printList(shown, ', ', each => this.#inner.type(each)), '>');
	}

	async #enum(type: Type): Promise<CheckedType> {
		return linkedName(this.program, await this.program.checker.typeToString(type), await type.getSymbol());
	}

	async #union(type: UnionType, isOptional: boolean): Promise<CheckedType> {
		const all = await alternativesOf(this.program, type);
		const shown = all.filter(each => !(isOptional && each.flags & TypeFlags.Undefined));
		if (shown.length === 1) return this.type(shown[0] as Type);
		return printList(shown, ' | ', async each => operand(await this.#inner.type(each), 'union'));
	}

	async #reference(type: TypeReference): Promise<CheckedType> {
		const {checker} = this.program;
		const [symbol, all, target] = await Promise.all([
			type.getSymbol(),
			checker.getTypeArguments(type),
			type.getTarget(),
		]);
		if (!symbol) return printByChecker(this.program, type);
		if (all[0] && /^(?:Readonly)?Array$/.test(symbol.name)) {
			return concat(symbol.name === 'Array' ? '' : 'readonly ', operand(await this.#inner.type(all[0]), 'array'), '[]');
		}
		// The arguments of enclosing declarations come first, and `this` may come last.
		const [outer, local] = await Promise.all([target.getOuterTypeParameters(), target.getLocalTypeParameters()]);
		return this.#withArguments(symbol, all.slice(outer.length, outer.length + local.length));
	}

	async #object(type: ObjectType): Promise<CheckedType> {
		const symbol = await type.getSymbol();
		if (symbol && type.objectFlags & ObjectFlags.ClassOrInterface) return this.#withArguments(symbol, []);
		if (symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule)) {
			const name = (await nameOf(this.program, symbol)).replace(quotedModulePath, '$<name>');
			return concat('typeof ', await linkedName(this.program, name, symbol));
		}
		return printObject(this.#inner, type, {isTooDeep: this.#depth >= maxDepth - 2});
	}
}

const printers = oncePerProgram((program, depth: number) => new TypePrinter(program, depth));

/** The printer of a program's types. */
export const printerOf = (program: Program): TypePrinter => printers(program, 0);
