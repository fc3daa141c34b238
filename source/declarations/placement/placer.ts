import type {Doc} from '../../comments/doc.js';
import {modulePrefix, ownerIn, parseNamepath} from '../../comments/namepath.js';
import {isMember} from '../../model/traits.js';
import type {Declaration, FileSyntax, NamePath} from '../../syntax/file-syntax.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import type {Draft} from '../facts.js';
import {isOwnedInCode, namesItsSymbol, type Pair} from '../pairs/pair.js';
import {EnclosingScopes, lineOf} from './enclosing-scopes.js';
import {findLends, type LendsFinder} from './lends.js';
import {writtenOwnerOf, writtenPathOf} from './written-owner.js';

/** A symbol's name and where it belongs. Indexes point into the file's pairs. */
export type Placement = Pick<
	Draft,
	'name' | 'owner' | 'path' | 'instance' | 'isPathWritten' | 'codeOwner' | 'reach'
> & {
	/** Set when `@lends` or a class's comment makes a member of something that was only data. */
	isMadeMember?: boolean;
	/** Set on a member for which no owner was found. */
	isOrphan?: boolean;
};

/** Whether the comment calls it a member, by its kind or by `@static` or `@instance`. */
function isStatedMember({doc, code}: Pair): boolean {
	const hasScope = !code && (doc?.scope === 'static' || doc?.scope === 'instance') && doc.kind === 'function';
	return hasScope || (doc?.kind !== undefined && isMember({kind: doc.kind}));
}

/** Whether it is listed in an object literal that is itself given no name. */
const isInUnnamedLiteral = ({code}: Pair): boolean =>
	code?.literal !== undefined && code.exposure === 'local' && code.level !== 'local';

/** Decides the name and the owner of each of a file's pairs. */
export class Placer {
	readonly #pairs: Pair[];
	readonly #system: FileSyntax['system'];
	readonly #scopes: EnclosingScopes;
	readonly #lentTo: LendsFinder;

	constructor(pairs: Pair[], syntax: FileSyntax) {
		this.#pairs = pairs;
		this.#system = syntax.system;
		this.#scopes = new EnclosingScopes(pairs);
		this.#lentTo = findLends(pairs, syntax);
	}

	place(pair: Pair): Placement {
		const {doc, code} = pair;
		const written = writtenPathOf(pair);
		const name = doc?.kind === 'constructor' ? 'constructor' : (written?.at(-1) ?? code?.name ?? '');
		const asWritten = this.#placeAsWritten(pair, written?.slice(0, -1) ?? [], name);
		const asLent = this.#placeAsLent(pair, name);
		// Beside `@lends` and a bare `@constructs`, `@memberof` names the owner of the class.
		const isLentFirst = doc?.kind === 'constructor' && !doc.constructs;
		const placement = (isLentFirst ? (asLent ?? asWritten) : (asWritten ?? asLent)) ?? this.#placeByContext(pair, name);
		if (doc?.scope === 'instance' || doc?.kind === 'constructor') return {...placement, instance: true};
		return doc?.scope ? {...placement, instance: false} : placement;
	}

	#placeAsWritten(pair: Pair, qualifier: NamePath, name: string): Placement | undefined {
		const {doc, code} = pair;
		if (doc?.kind === 'module' && !code) return {name, reach: 'root'};
		// `@alias module:shapes` says that this is what the module exports.
		if (name.startsWith(modulePrefix)) return {name: code?.name ?? name.slice(modulePrefix.length)};
		if (doc?.scope === 'global') return {name, reach: 'shared'};
		if (qualifier.length === 0 && !doc?.memberOf && !doc?.constructs) return undefined;
		const holder = this.#isFieldPath(pair, qualifier) ? this.#scopes.classBefore(pair) : undefined;
		if (holder !== undefined) {
			const path = ['prototype', ...qualifier.flatMap(step => [step, 'prototype'])];
			return {name, owner: holder, path, instance: true};
		}
		const owner = writtenOwnerOf(pair, qualifier);
		const isInClass = !code?.path && this.#pairs[code?.owner ?? -1]?.code?.kind === 'class';
		return owner && {name, ...owner, codeOwner: isInClass ? code?.owner : undefined};
	}

	/** In a lone `@property tip.width`, `tip` is a property of the last class. */
	#isFieldPath({doc}: Pair, [first, ...others]: NamePath): boolean {
		if (!doc?.isField || doc.memberOf || first === undefined) return false;
		return !isCapitalised(first) && !this.#scopes.declares(first) && !others.includes('prototype');
	}

	#placeAsLent(pair: Pair, name: string): Placement | undefined {
		const {code} = pair;
		const isOwnerless = isInUnnamedLiteral(pair) || (isStatedMember(pair) && !(code && isOwnedInCode(code)));
		const ofLiteral = code?.literal && this.#lentTo(code.literal, lineOf(pair));
		const lends = ofLiteral ?? (isOwnerless ? this.#lentTo(undefined, lineOf(pair)) : undefined);
		return lends ? {name, ...ownerIn(parseNamepath(lends)), isPathWritten: true, isMadeMember: true} : undefined;
	}

	#placeByContext(pair: Pair, name: string): Placement {
		const {doc, code} = pair;
		if (doc?.isShort) return this.#placeInShortForm(pair, doc, name);
		if (code && isOwnedInCode(code) && code.exposure !== 'local') return this.#placeInCode(code, name);
		return this.#needsOwner(pair) ? this.#placeInLastClass(pair, name) : this.#placeAtTop(pair, name);
	}

	#needsOwner(pair: Pair): boolean {
		const {doc, code} = pair;
		if (isInUnnamedLiteral(pair)) return doc !== undefined && (isStatedMember(pair) || !doc.kind);
		if (!code) return isStatedMember(pair) || (doc?.kind === undefined && this.#scopes.isInsideClass(pair));
		// A top-level function of a module is no method, whatever its comment calls it.
		const isIndependent = code.level !== 'local' && (code.exportedAs !== undefined || this.#system === 'esm');
		return isStatedMember(pair) && !isIndependent;
	}

	#placeInCode(code: Declaration, name: string): Placement {
		const holder = this.#pairs[code.owner ?? -1];
		if (holder?.code?.holdsExports && !namesItsSymbol(holder.doc) && !holder.doc?.kind)
			return this.#placeAtTop({code}, name);
		const {owner, path, instance} = code;
		// The members of `/** @class */ var Shape = make({…})` are its instances'.
		const isMadeClass = holder?.code?.kind === 'variable' && holder.doc?.kind === 'class';
		if (isMadeClass && code.literal) return {name, owner, path, instance: true, isMadeMember: true};
		return {name, owner, path, instance, isMadeMember: holder?.doc?.kind === 'enum'};
	}

	#placeInLastClass(pair: Pair, name: string): Placement {
		const named = this.#scopes.classOfLastFor(pair);
		if (named) return {name, path: parseNamepath(named), instance: true, isPathWritten: true};
		const owner = this.#scopes.classBefore(pair);
		if (owner !== undefined) return {name, owner, instance: this.#pairs[owner]?.doc?.kind !== 'namespace'};
		return {...this.#placeAtTop(pair, name), isOrphan: !pair.code || pair.code.literal !== undefined};
	}

	#placeInShortForm({code}: Pair, doc: Doc, name: string): Placement {
		if (!doc.kind || !isMember({kind: doc.kind}))
			return {...this.#placeAtTop({doc}, name), reach: doc.kind === 'function' ? undefined : 'shared'};
		const placement = this.#placeInLastClass({doc}, name);
		return placement.isOrphan && code && isOwnedInCode(code) ? this.#placeInCode(code, name) : placement;
	}

	#placeAtTop(pair: Pair, name: string): Placement {
		const {doc, code} = pair;
		if (code?.kind === 'module' || code?.isGlobal) return {name, reach: 'root'};
		const owner = code?.scope ?? this.#scopes.moduleOf(pair);
		if (owner !== undefined) return {name, owner};
		if (doc?.kind === 'namespace' && (this.#system !== 'esm' || !code)) return {name, reach: 'root'};
		if (this.#scopes.hasNamespace(name) && code?.kind === 'function') return {name, reach: 'root'};
		const isOpenInScript = this.#system === 'script' && (code?.kind === 'interface' || code?.kind === 'namespace');
		const isOnlyWritten = !code && doc?.kind === 'class' && !this.#scopes.declares(name);
		return {name, reach: isOpenInScript || isOnlyWritten ? 'shared' : undefined};
	}
}
