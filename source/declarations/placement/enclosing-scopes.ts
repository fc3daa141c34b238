import {countWhile} from '../../syntax/lines.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import {isOwnedInCode, namesItsSymbol, type Pair} from '../pairs/pair.js';

type Marker = {line: number; index: number};

const lastBefore = (markers: Marker[], line: number): Marker | undefined =>
	markers[countWhile(markers, marker => marker.line <= line) - 1];

/** The line by which a pair is ordered among the others. The fraction orders those that share a line. */
export const lineOf = ({doc, code}: Pair): number =>
	(doc?.line ?? code?.line ?? 1) + (doc?.order ? 1 - 1 / (doc.order + 1) : 0);

/** Whether a member further down that names no owner may be this pair's. */
function takesMembers({doc, code}: Pair): boolean {
	if (code?.level === 'local' && !doc?.kind) return false;
	const kind = doc?.kind ?? code?.kind;
	if (kind === 'function') return code?.localNames !== undefined && isCapitalised(code.name) && !namesItsSymbol(doc);
	return kind === 'class' || doc?.kind === 'interface' || (doc?.kind === 'namespace' && !code);
}

/** Finds the module or class before a symbol, for comments that name no owner. Indexes point into the file's pairs. */
export class EnclosingScopes {
	readonly #pairs: Pair[];
	readonly #modules: Marker[] = [];
	readonly #classes: Marker[] = [];
	readonly #forTags: Marker[] = [];
	readonly #annotatedClasses: Marker[];
	readonly #moduleOfFile: Marker | undefined;
	readonly #classesByComment = new Map<number | undefined, number>();
	readonly #topLevel = new Set<string>();
	readonly #namespaces = new Set<string | undefined>();

	constructor(pairs: Pair[]) {
		this.#pairs = pairs;
		for (const [index, pair] of pairs.entries()) {
			const {code, doc, isMerged} = pair;
			if (isMerged) continue;
			if (doc?.kind === 'module' && !code) this.#modules.push({line: lineOf(pair), index});
			if (doc?.tags.some(({tag}) => tag === 'for')) this.#forTags.push({line: lineOf(pair), index});
			if (doc?.kind === 'namespace' && !code && !doc.memberOf) this.#namespaces.add(doc.name);
			if (code?.kind === 'class') this.#classesByComment.set(code.comments.at(-1), index);
			if (takesMembers(pair)) this.#classes.push({line: lineOf(pair), index});
			if (code?.localNames && !isOwnedInCode(code)) this.#topLevel.add(code.name);
		}
		for (const markers of [this.#modules, this.#classes, this.#forTags]) markers.sort((a, b) => a.line - b.line);
		this.#annotatedClasses = this.#classes.filter(({index}) => (pairs[index]?.doc?.kind ?? 'function') !== 'function');
		this.#moduleOfFile = this.#modules.find(({index}) => !pairs[index]?.doc?.isShort);
	}

	/** Whether the code declares the name outside any owner. */
	declares(name: string): boolean {
		return this.#topLevel.has(name);
	}

	/** Whether a block that stands apart from the code declares a namespace of this name. */
	hasNamespace(name: string): boolean {
		return this.#namespaces.has(name);
	}

	/** The last `@module` before the pair. In JSDoc, one further down holds the whole file. */
	moduleOf(pair: Pair): number | undefined {
		return (lastBefore(this.#modules, lineOf(pair)) ?? this.#moduleOfFile)?.index;
	}

	/** The last class before the pair. In short form, code takes no members from an annotated class. */
	classBefore(pair: Pair): number | undefined {
		if (pair.doc?.isListed && this.#classesByComment.has(pair.doc.comment))
			return this.#classesByComment.get(pair.doc.comment);
		const annotated = pair.doc?.isShort ? lastBefore(this.#annotatedClasses, lineOf(pair)) : undefined;
		return (annotated ?? lastBefore(this.#classes, lineOf(pair)))?.index;
	}

	/** The class that YUIDoc's `@for` named further up, unless a comment has declared one since. */
	classOfLastFor(pair: Pair): string | undefined {
		const last = lastBefore(this.#forTags, lineOf(pair));
		const isCurrent = last && last.line > (lastBefore(this.#annotatedClasses, lineOf(pair))?.line ?? 0);
		return isCurrent ? this.#pairs[last.index]?.doc?.memberOf : undefined;
	}

	/** Whether the pair stands within the code of the last class before it. */
	isInsideClass(pair: Pair): boolean {
		const last = lastBefore(this.#classes, lineOf(pair));
		return last !== undefined && (this.#pairs[last.index]?.code?.endLine ?? 0) >= lineOf(pair);
	}
}
