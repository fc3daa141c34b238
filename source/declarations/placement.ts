import type {Doc} from '../comments/doc.js';
import {modulePrefix, ownerIn, parseNamepath} from '../comments/namepath.js';
import {isMember} from '../model/traits.js';
import type {Declaration, FileSyntax, NamePath} from '../syntax/file-syntax.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {Landmarks, lineOf} from './enclosing-scopes.js';
import {type Entry, isOwnedInCode, placesItself} from './entry.js';
import type {Draft} from './facts.js';
import {findLoans, type LoanFinder} from './lends.js';
import {writtenOwnerOf, writtenPathOf} from './written-place.js';

/** A symbol's name and where it belongs. Indexes point into the file's entries. */
export type Placement = Pick<
	Draft,
	'name' | 'owner' | 'path' | 'instance' | 'isPathWritten' | 'codeOwner' | 'reach'
> & {
	/** Set when `@lends` or a class's comment makes a member of something that was only data. */
	isEnlisted?: boolean;
	/** Set on a member for which no owner was found. */
	isOrphan?: boolean;
};

/** Whether the comment calls it a member, by its kind or by `@static` or `@instance`. */
function isStatedMember({doc, code}: Entry): boolean {
	const hasScope = !code && (doc?.scope === 'static' || doc?.scope === 'instance') && doc.kind === 'function';
	return hasScope || (doc?.kind !== undefined && isMember({kind: doc.kind}));
}

/** Whether it is listed in an object literal that is itself given no name. */
const isInLooseLiteral = ({code}: Entry): boolean =>
	code?.literal !== undefined && code.standing === 'local' && code.level !== 'local';

/** Decides the name and the owner of each of a file's entries. */
export class Placer {
	readonly #entries: Entry[];
	readonly #system: FileSyntax['system'];
	readonly #landmarks: Landmarks;
	readonly #loanTo: LoanFinder;

	constructor(entries: Entry[], syntax: FileSyntax) {
		this.#entries = entries;
		this.#system = syntax.system;
		this.#landmarks = new Landmarks(entries);
		this.#loanTo = findLoans(entries, syntax);
	}

	place(entry: Entry): Placement {
		const {doc, code} = entry;
		const written = writtenPathOf(entry);
		const name = doc?.kind === 'constructor' ? 'constructor' : (written?.at(-1) ?? code?.name ?? '');
		const asWritten = this.#placeAsWritten(entry, written?.slice(0, -1) ?? [], name);
		const asLent = this.#placeAsLent(entry, name);
		// Beside `@lends` and a bare `@constructs`, `@memberof` names the owner of the class.
		const isLentFirst = doc?.kind === 'constructor' && !doc.constructs;
		const placement =
			(isLentFirst ? (asLent ?? asWritten) : (asWritten ?? asLent)) ?? this.#placeByContext(entry, name);
		if (doc?.scope === 'instance' || doc?.kind === 'constructor') placement.instance = true;
		else if (doc?.scope) placement.instance = false;
		return placement;
	}

	#placeAsWritten(entry: Entry, qualifier: NamePath, name: string): Placement | undefined {
		const {doc, code} = entry;
		if (doc?.kind === 'module' && !code) return {name, reach: 'root'};
		// `@alias module:shapes` says that this is what the module exports.
		if (name.startsWith(modulePrefix)) return {name: code?.name ?? name.slice(modulePrefix.length)};
		if (doc?.scope === 'global') return {name, reach: 'shared'};
		const holder = this.#isFieldPath(entry, qualifier) ? this.#landmarks.classBefore(entry) : undefined;
		if (holder !== undefined) {
			const path = ['prototype', ...qualifier.flatMap(step => [step, 'prototype'])];
			return {name, owner: holder, path, instance: true};
		}
		const owner = writtenOwnerOf(entry, qualifier);
		const isInClass = !code?.path && this.#entries[code?.owner ?? -1]?.code?.kind === 'class';
		return owner && {name, ...owner, codeOwner: isInClass ? code?.owner : undefined};
	}

	/** In a lone `@property tip.width`, `tip` is a property of the last class. */
	#isFieldPath({doc}: Entry, [first, ...others]: NamePath): boolean {
		if (!doc?.isField || doc.memberOf || first === undefined) return false;
		return !isCapitalised(first) && !this.#landmarks.declares(first) && !others.includes('prototype');
	}

	#placeAsLent(entry: Entry, name: string): Placement | undefined {
		const {code} = entry;
		const isOwnerless = isInLooseLiteral(entry) || (isStatedMember(entry) && !(code && isOwnedInCode(code)));
		const ofLiteral = code?.literal && this.#loanTo(code.literal, lineOf(entry));
		const loan = ofLiteral ?? (isOwnerless ? this.#loanTo(undefined, lineOf(entry)) : undefined);
		return loan ? {name, ...ownerIn(parseNamepath(loan)), isPathWritten: true, isEnlisted: true} : undefined;
	}

	#placeByContext(entry: Entry, name: string): Placement {
		const {doc, code} = entry;
		if (doc?.isShort) return this.#placeInShortForm(entry, doc, name);
		if (code && isOwnedInCode(code) && code.standing !== 'local') return this.#placeInCode(code, name);
		return this.#needsOwner(entry) ? this.#placeInLastClass(entry, name) : this.#placeAtTop(entry, name);
	}

	#needsOwner(entry: Entry): boolean {
		const {doc, code} = entry;
		if (isInLooseLiteral(entry)) return doc !== undefined && (isStatedMember(entry) || !doc.kind);
		if (!code) return isStatedMember(entry) || (doc?.kind === undefined && this.#landmarks.isInsideClass(entry));
		// A top-level function of a module is no method, whatever its comment calls it.
		const standsAlone = code.level !== 'local' && (code.exportedAs !== undefined || this.#system === 'esm');
		return isStatedMember(entry) && !standsAlone;
	}

	#placeInCode(code: Declaration, name: string): Placement {
		const holder = this.#entries[code.owner ?? -1];
		if (holder?.code?.holdsExports && !placesItself(holder.doc) && !holder.doc?.kind)
			return this.#placeAtTop({code}, name);
		const placement: Placement = {name, owner: code.owner, path: code.path, instance: code.instance};
		// The members of `/** @class */ var Shape = make({…})` are its instances'.
		const isMadeClass = holder?.code?.kind === 'variable' && holder.doc?.kind === 'class';
		if (isMadeClass && code.literal) return {...placement, instance: true, isEnlisted: true};
		return {...placement, isEnlisted: holder?.doc?.kind === 'enum'};
	}

	#placeInLastClass(entry: Entry, name: string): Placement {
		const switched = this.#landmarks.classSwitchedTo(entry);
		if (switched) return {name, path: parseNamepath(switched), instance: true, isPathWritten: true};
		const owner = this.#landmarks.classBefore(entry);
		if (owner !== undefined) return {name, owner, instance: this.#entries[owner]?.doc?.kind !== 'namespace'};
		return {...this.#placeAtTop(entry, name), isOrphan: !entry.code || entry.code.literal !== undefined};
	}

	#placeInShortForm({code}: Entry, doc: Doc, name: string): Placement {
		if (!doc.kind || !isMember({kind: doc.kind}))
			return {...this.#placeAtTop({doc}, name), reach: doc.kind === 'function' ? undefined : 'shared'};
		const placement = this.#placeInLastClass({doc}, name);
		return placement.isOrphan && code && isOwnedInCode(code) ? this.#placeInCode(code, name) : placement;
	}

	#placeAtTop(entry: Entry, name: string): Placement {
		const {doc, code} = entry;
		if (code?.kind === 'module' || code?.isGlobal) return {name, reach: 'root'};
		const owner = code?.scope ?? this.#landmarks.moduleOf(entry);
		if (owner !== undefined) return {name, owner};
		if (doc?.kind === 'namespace' && (this.#system !== 'esm' || !code)) return {name, reach: 'root'};
		if (this.#landmarks.hasNamespace(name) && code?.kind === 'function') return {name, reach: 'root'};
		const isOpenInScript = this.#system === 'script' && (code?.kind === 'interface' || code?.kind === 'namespace');
		const isOnlyWritten = !code && doc?.kind === 'class' && !this.#landmarks.declares(name);
		return {name, reach: isOpenInScript || isOnlyWritten ? 'shared' : undefined};
	}
}
