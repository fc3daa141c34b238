import {countWhile} from '../syntax/lines.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {type Entry, isOwnedInCode, placesItself} from './entry.js';

type Marker = {line: number; index: number};

const lastBefore = (markers: Marker[], line: number): Marker | undefined =>
	markers[countWhile(markers, marker => marker.line <= line) - 1];

/** The line by which an entry is ordered among the others. The fraction orders those that share a line. */
export const lineOf = ({doc, code}: Entry): number =>
	(doc?.line ?? code?.line ?? 1) + (doc?.rank ? 1 - 1 / (doc.rank + 1) : 0);

/** Whether a member further down that names no owner may be this entry's. */
function takesMembers({doc, code}: Entry): boolean {
	if (code?.level === 'local' && !doc?.kind) return false;
	const kind = doc?.kind ?? code?.kind;
	if (kind === 'function') return code?.localNames !== undefined && isCapitalised(code.name) && !placesItself(doc);
	return kind === 'class' || doc?.kind === 'interface' || (doc?.kind === 'namespace' && !code);
}

/** A file's modules and classes, by which what names no owner finds one. Indexes point into the file's entries. */
export class Landmarks {
	readonly #entries: Entry[];
	readonly #modules: Marker[] = [];
	readonly #classes: Marker[] = [];
	readonly #switches: Marker[] = [];
	readonly #annotatedClasses: Marker[];
	readonly #moduleOfFile: Marker | undefined;
	readonly #topLevel = new Set<string>();
	readonly #namespaces = new Set<string | undefined>();

	constructor(entries: Entry[]) {
		this.#entries = entries;
		for (const [index, entry] of entries.entries()) {
			const {code, doc, isAbsorbed} = entry;
			if (isAbsorbed) continue;
			if (doc?.kind === 'module' && !code) this.#modules.push({line: lineOf(entry), index});
			if (doc?.tags.some(({tag}) => tag === 'for')) this.#switches.push({line: lineOf(entry), index});
			if (doc?.kind === 'namespace' && !code && !doc.memberOf) this.#namespaces.add(doc.name);
			if (takesMembers(entry)) this.#classes.push({line: lineOf(entry), index});
			if (code?.localNames && !isOwnedInCode(code)) this.#topLevel.add(code.name);
		}
		for (const markers of [this.#modules, this.#classes, this.#switches]) markers.sort((a, b) => a.line - b.line);
		this.#annotatedClasses = this.#classes.filter(
			({index}) => (entries[index]?.doc?.kind ?? 'function') !== 'function',
		);
		this.#moduleOfFile = this.#modules.find(({index}) => !entries[index]?.doc?.isShort);
	}

	/** Whether the code declares the name outside any owner. */
	declares(name: string): boolean {
		return this.#topLevel.has(name);
	}

	/** Whether a block that stands apart from the code declares a namespace of this name. */
	hasNamespace(name: string): boolean {
		return this.#namespaces.has(name);
	}

	/** The last `@module` before the entry. In JSDoc, one further down holds the whole file. */
	moduleOf(entry: Entry): number | undefined {
		return (lastBefore(this.#modules, lineOf(entry)) ?? this.#moduleOfFile)?.index;
	}

	/** The last class before the entry. In short form, code takes no members from an annotated class. */
	classBefore(entry: Entry): number | undefined {
		const annotated = entry.doc?.isShort ? lastBefore(this.#annotatedClasses, lineOf(entry)) : undefined;
		return (annotated ?? lastBefore(this.#classes, lineOf(entry)))?.index;
	}

	/** The class that YUIDoc's `@for` named further up, unless a comment has declared one since. */
	classSwitchedTo(entry: Entry): string | undefined {
		const last = lastBefore(this.#switches, lineOf(entry));
		const isCurrent = last && last.line > (lastBefore(this.#annotatedClasses, lineOf(entry))?.line ?? 0);
		return isCurrent ? this.#entries[last.index]?.doc?.memberOf : undefined;
	}

	/** Whether the entry stands within the code of the last class before it. */
	isInsideClass(entry: Entry): boolean {
		const last = lastBefore(this.#classes, lineOf(entry));
		return last !== undefined && (this.#entries[last.index]?.code?.endLine ?? 0) >= lineOf(entry);
	}
}
