import {isMember} from '../model/traits.js';
import type {Declaration, FileSyntax, Range} from '../syntax/file-syntax.js';
import {countWhile} from '../syntax/lines.js';
import {isCapitalised} from '../syntax/naming.js';
import {placesItself} from './adoption.js';
import type {Doc} from './doc.js';
import type {Draft} from './facts.js';
import {modulePrefix, ownerIn, parseNamepath} from './namepath.js';
import {type Entry, isOwnedInCode} from './pairing.js';

/** A symbol's name and where it belongs. Indexes point into the file's entries. */
export type Placement = Pick<Draft, 'name' | 'owner' | 'path' | 'instance' | 'isPathWritten' | 'reach'> & {
	/** Set when `@lends` or a class's comment makes a member of something that was only data. */
	isEnlisted?: boolean;
	/** Set on a member for which no owner was found. */
	isOrphan?: boolean;
};

type Marker = {line: number; index: number};

const lastBefore = (markers: Marker[], line: number): Marker | undefined =>
	markers[countWhile(markers, marker => marker.line <= line) - 1];

/** The line by which an entry is ordered among the others. The fraction orders those that share a line. */
const lineOf = ({doc, code}: Entry): number =>
	(doc?.line ?? code?.line ?? 1) + (doc?.rank ? 1 - 1 / (doc.rank + 1) : 0);

const sizeOf = (range: Range): number => range.end - range.start;

/** The name that the comment gives, with any owners before it. */
function writtenPathOf({doc, keepsCodeName}: Entry): string[] | undefined {
	const isNameTag = doc?.tags.some(({tag}) => tag === 'name');
	const alias = keepsCodeName || isNameTag ? undefined : doc?.alias;
	const name = (alias ?? doc?.name)?.replace(/(?<=.)\.?<.*>$/s, '');
	if (!name || !doc) return undefined;
	return doc.isShort || doc.kind === 'module' ? [doc.name ?? name] : parseNamepath(name);
}

/** Decides the name and the owner of each of a file's entries. */
export class Placer {
	readonly #entries: Entry[];
	readonly #syntax: FileSyntax;
	readonly #modules: Marker[] = [];
	readonly #classes: Marker[] = [];
	readonly #loans = new Map<Range | undefined, {line: number; to: string}[]>();
	readonly #topLevel = new Set<string>();

	constructor(entries: Entry[], syntax: FileSyntax) {
		this.#entries = entries;
		this.#syntax = syntax;
		for (const [index, entry] of entries.entries()) {
			const {code, doc} = entry;
			const kind = doc?.kind ?? code?.kind;
			const marker = {line: lineOf(entry), index};
			if (entry.isAbsorbed) continue;
			if (doc?.kind === 'module' && !code) this.#modules.push(marker);
			const isConstructorFunction =
				kind === 'function' && code?.localNames && isCapitalised(code.name) && !placesItself(doc);
			if (
				isConstructorFunction ||
				kind === 'class' ||
				doc?.kind === 'interface' ||
				(doc?.kind === 'namespace' && !code)
			) {
				if (code?.level !== 'local' || doc?.kind) this.#classes.push(marker);
			}
			if (doc?.lends) this.#addLoan(doc, doc.lends);
			if (code?.localNames && !isOwnedInCode(code)) this.#topLevel.add(code.name);
		}
		for (const markers of [this.#modules, this.#classes]) markers.sort((a, b) => a.line - b.line);
	}

	place(entry: Entry): Placement {
		const {doc, code} = entry;
		const written = writtenPathOf(entry);
		const name = doc?.kind === 'constructor' ? 'constructor' : (written?.at(-1) ?? code?.name ?? '');
		const placement = this.#writtenPlaceOf(entry, written, name) ?? this.#placeByContext(entry, name);
		if (doc?.scope === 'instance' || doc?.kind === 'constructor') placement.instance = true;
		else if (doc?.scope) placement.instance = false;
		return placement;
	}

	/** `@lends` holds for the smallest object literal that it stands in or before, or else for the rest of the file. */
	#addLoan(doc: Doc, to: string): void {
		const {comments, declarations} = this.#syntax;
		const comment = comments.findLast(each => each.line === doc.line && each.text.includes('@lends'));
		const at = comment?.start ?? -1;
		let literal: Range | undefined;
		for (const {literal: range} of declarations) {
			if (range && range.start <= at && at < range.end && (!literal || sizeOf(range) < sizeOf(literal)))
				literal = range;
		}
		this.#loans.set(literal, [...(this.#loans.get(literal) ?? []), {line: doc.line, to}]);
	}

	#loanTo(entry: Entry, literal: Range | undefined): string | undefined {
		return this.#loans.get(literal)?.findLast(({line}) => line <= lineOf(entry))?.to;
	}

	#writtenPlaceOf(entry: Entry, written: string[] | undefined, name: string): Placement | undefined {
		const {doc, code} = entry;
		if (doc?.kind === 'module' && !code) return {name, reach: 'root'};
		// `@alias module:shapes` says that this is what the module exports.
		if (name.startsWith(modulePrefix)) return {name: code?.name ?? name.slice(modulePrefix.length)};
		if (doc?.scope === 'global') return {name, reach: 'shared'};
		const qualifier = written?.slice(0, -1) ?? [];
		if (doc?.isField && !doc.memberOf && this.#isFieldPath(qualifier)) {
			const inClass = this.#placeInLastClass(entry, name);
			if (!inClass.isOrphan)
				return {
					name,
					owner: inClass.owner,
					path: ['prototype', ...qualifier.flatMap(step => [step, 'prototype'])],
					instance: true,
				};
		}
		const memberOf = doc?.memberOf && !doc.isShort ? parseNamepath(doc.memberOf) : [];
		const isRelative = memberOf.length > 0 && qualifier[0] !== memberOf[0] && qualifier[0] !== memberOf.at(-1);
		const steps = isRelative
			? [...memberOf, ...qualifier]
			: qualifier.length >= memberOf.length
				? qualifier
				: [...memberOf, ...qualifier.filter(step => step === 'prototype')];
		if (steps.length === 0) return undefined;
		const {path, instance} = ownerIn(steps);
		const isYuiMember =
			doc?.tags.some(({tag}) => tag === 'for') && doc.kind !== undefined && isMember({kind: doc.kind});
		const followsCode = qualifier.length === 0 && Boolean(code?.instance || isYuiMember);
		return {name, path, instance: instance || followsCode, isPathWritten: true};
	}

	#isFieldPath([first, ...others]: string[]): boolean {
		return first !== undefined && !isCapitalised(first) && !this.#topLevel.has(first) && !others.includes('prototype');
	}

	#placeByContext(entry: Entry, name: string): Placement {
		const {doc, code} = entry;
		const hasScope = !code && (doc?.scope === 'static' || doc?.scope === 'instance') && doc.kind === 'function';
		const isStatedMember = hasScope || (doc?.kind !== undefined && isMember({kind: doc.kind}));
		const isLoose = code?.literal !== undefined && code.standing === 'local' && code.level !== 'local';
		const isTopLevel = !code || !isOwnedInCode(code);
		const loan =
			(code?.literal && this.#loanTo(entry, code.literal)) ??
			(isLoose || (isStatedMember && isTopLevel) ? this.#loanTo(entry, undefined) : undefined);
		if (loan) return {name, ...ownerIn(parseNamepath(loan)), isPathWritten: true, isEnlisted: true};
		if (doc?.isShort) return this.#placeInShortForm(entry, doc, name);
		if (code && !isTopLevel && code.standing !== 'local') return this.#placeInCode(code, name);
		const needsOwner = isLoose
			? doc !== undefined && (isStatedMember || !doc.kind)
			: isStatedMember && !this.#standsAlone(code);
		if (needsOwner || (!code && doc?.kind === undefined && this.#enclosingClassOf(entry) !== undefined))
			return this.#placeInLastClass(entry, name);
		return this.#placeAtTop(entry, name);
	}

	/** A top-level function of a module is no method, whatever its comment calls it. */
	#standsAlone(code: Declaration | undefined): boolean {
		return (
			code !== undefined && code.level !== 'local' && (code.exportedAs !== undefined || this.#syntax.system === 'esm')
		);
	}

	#enclosingClassOf(entry: Entry): number | undefined {
		const last = lastBefore(this.#classes, lineOf(entry));
		return last && (this.#entries[last.index]?.code?.endLine ?? 0) >= lineOf(entry) ? last.index : undefined;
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
		const line = lineOf(entry);
		const last = lastBefore(this.#classes, line);
		const isInModule = last && last.line >= (lastBefore(this.#modules, line)?.line ?? 0);
		if (!last || !isInModule)
			return {...this.#placeAtTop(entry, name), isOrphan: !entry.code || entry.code.literal !== undefined};
		return {name, owner: last.index, instance: this.#entries[last.index]?.doc?.kind !== 'namespace'};
	}

	#placeInShortForm(entry: Entry, doc: Doc, name: string): Placement {
		if (!doc.kind || !isMember({kind: doc.kind}))
			return {...this.#placeAtTop({doc}, name), reach: doc.kind === 'function' ? undefined : 'shared'};
		const placement = this.#placeInLastClass({doc}, name);
		return placement.isOrphan && entry.code && isOwnedInCode(entry.code)
			? this.#placeInCode(entry.code, name)
			: placement;
	}

	#placeAtTop(entry: Entry, name: string): Placement {
		const {doc, code} = entry;
		if (code?.kind === 'module' || code?.isGlobal) return {name, reach: 'root'};
		if (code?.scope !== undefined) return {name, owner: code.scope};
		const module =
			lastBefore(this.#modules, lineOf(entry)) ?? this.#modules.find(({index}) => !this.#entries[index]?.doc?.isShort);
		if (module) return {name, owner: module.index};
		const {system} = this.#syntax;
		if (doc?.kind === 'namespace' && (system !== 'esm' || !code)) return {name, reach: 'root'};
		const isOpenInScript = system === 'script' && (code?.kind === 'interface' || code?.kind === 'namespace');
		const isOnlyWritten = !code && doc?.kind === 'class' && !this.#topLevel.has(name);
		return {name, reach: isOpenInScript || isOnlyWritten ? 'shared' : undefined};
	}
}
