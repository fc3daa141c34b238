// Search compares types by the names in them: `Mesh[]` and `Array<Mesh>` are both `array` and `mesh`.
import {parseType, type TypeNode} from '../../comments/types/parse-type.js';
import {tokenize} from '../../comments/types/tokens.js';
import type {Api} from '../../model/api.js';
import type {ApiSymbol, Type} from '../../model/symbol.js';

const ignoredNames = new Set(['null', 'undefined', 'readonly']);

/** The names in a type, without their qualifiers. Keys and parameter names are left out, and `[]` is `Array`. */
export function namesIn(text: string): string[] {
	const tokens = tokenize(text);
	return tokens.flatMap(({kind, text: name, closesAfter}, index) => {
		if (name === '[' && closesAfter === 1) return 'Array';
		const next = tokens[index + 1]?.text === '?' ? index + 2 : index + 1;
		const isLabel = tokens[next]?.text === ':' && tokens[next]?.start === tokens[next - 1]?.end;
		return kind !== 'name' || isLabel || ignoredNames.has(name) ? [] : (name.split(/[.#~/]/).at(-1) ?? []);
	});
}

/** The parts of a type that say what its values are. An object type or a function is not any of the types inside it. */
function valuePartsOf(node: TypeNode): TypeNode[] {
	if (node.kind === 'union' || node.kind === 'intersection') return node.parts.flatMap(valuePartsOf);
	if (node.kind === 'parenthesized') return valuePartsOf(node.inner);
	return node.kind === 'name' || node.kind === 'generic' || node.kind === 'array' ? [node] : [];
}

/** An alias of a long union fits too much to be of use. */
const maxAliasedNames = 32;

const aliasesIn = (api: Api, links: Type['links']): ApiSymbol[] =>
	links.flatMap(link => api.targetOf(link) ?? []).filter(({kind}) => kind === 'typedef');

/** Finds the names that the aliases in a type stand for: `Promise` and `User` for `Task`, if it is `Promise<User>`. */
export class AliasExpander {
	readonly #api: Api;
	readonly #expansions = new Map<ApiSymbol, {names: string[]; aliases: ApiSymbol[]}>();

	constructor(api: Api) {
		this.#api = api;
	}

	namesBehind({links}: Type): string[] {
		const names: string[] = [];
		const aliases = new Set(aliasesIn(this.#api, links));
		for (const alias of aliases) {
			if (names.length >= maxAliasedNames) break;
			const expansion = this.#expansions.get(alias) ?? this.#expand(alias);
			this.#expansions.set(alias, expansion);
			names.push(...expansion.names);
			for (const inner of expansion.aliases) aliases.add(inner);
		}
		return names;
	}

	#expand({type, typeParameters = []}: ApiSymbol): {names: string[]; aliases: ApiSymbol[]} {
		if (!type) return {names: [], aliases: []};
		const parts = valuePartsOf(parseType(type.text)).slice(0, maxAliasedNames);
		const names = parts
			.flatMap(part => namesIn(part.text))
			.filter(name => !typeParameters.some(each => each.name === name));
		const links = type.links.filter(({start}) => parts.some(part => part.start <= start && start < part.end));
		return {names: names.slice(0, maxAliasedNames), aliases: aliasesIn(this.#api, links)};
	}
}

/** What each type parameter stands for, as the names in its argument. */
export type TypeArguments = ReadonlyMap<string, string[]>;

/** The arguments that a reference such as `Box<Egg>` gives a generic type. `outer` holds where it is written. */
export function typeArgumentsOf(reference: Type, generic: ApiSymbol, outer?: TypeArguments): TypeArguments {
	const node = generic.typeParameters && parseType(reference.text);
	const written = node?.kind === 'generic' ? node.parts : [];
	const pairs = (generic.typeParameters ?? []).flatMap(({name, default: fallback}, index) => {
		const text = written[index]?.text ?? fallback?.text;
		const names = text === undefined ? [] : namesIn(text).flatMap(each => outer?.get(each) ?? each);
		return names.length > 0 ? [[name, names.slice(0, maxAliasedNames)] as const] : [];
	});
	return new Map(pairs);
}
