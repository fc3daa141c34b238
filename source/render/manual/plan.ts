import {ancestorsOf} from '../../model/inheritance.js';
import {type OutlineNode, outlineOf} from '../../model/outline/outline.js';
import type {ApiSymbol, Link, SymbolKind} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {type Destination, type Run, safeUrl} from './rich.js';

/** A symbol that has a page, and all that it holds: entries on that page, and further pages. */
export type PlannedPage = {symbol: ApiSymbol; contents: ApiSymbol[]};

const pageKinds = new Set<SymbolKind>(['module', 'namespace', 'class', 'interface', 'enum']);
const longestAnchor = 120;
/** Lists of inherited members grow as the product of subclasses and members, and would outgrow all else. */
const mostInherited = 300_000;

/** Whether the row is a package's exports, whose symbols are documented where they are declared. */
export const isExportGroup = (node: OutlineNode): boolean => !node.symbol && node.key.startsWith('exports:');

/** Which symbols a manual shows, which of them get a page, and the anchor of each. */
export class Plan {
	readonly project: Project;
	readonly includesPrivate: boolean;
	readonly outline: OutlineNode[];
	/** In the order of the outline. */
	readonly pages = new Map<ApiSymbol, PlannedPage>();
	/** Whether pages list the members that they inherit. */
	readonly listsInherited: boolean;
	readonly #anchors = new Map<string, string>();
	readonly #uses = new Map<string, number>();

	constructor(project: Project, includePrivate: boolean) {
		const {api, entries} = project;
		this.project = project;
		this.includesPrivate = includePrivate;
		this.outline = outlineOf(api, {includePrivate, entries});
		for (const node of this.outline) if (!isExportGroup(node)) this.#addPages(node);
		// Pages come first and files last, so that `#Mesh` is the class, whatever else has that name.
		const pages = [...this.pages.values()];
		const symbols = [...this.pages.keys(), ...pages.flatMap(page => page.contents)];
		for (const symbol of symbols) if (!symbol.isFile) this.#addAnchor(symbol);
		for (const {symbol} of pages) this.#addFileAnchor(symbol);
		this.listsInherited = this.#inheritsFew();
	}

	/** Whether the symbol's own access lets it be shown. */
	shows(symbol: ApiSymbol): boolean {
		return this.includesPrivate || !isPrivate(symbol);
	}

	/** The anchor of the symbol with this id, unless it is left out. */
	anchorOf(id: string | undefined): string | undefined {
		return id === undefined ? undefined : this.#anchors.get(id);
	}

	/** An anchor that is like the text and is not yet in use. */
	newAnchor(text: string): string {
		const plain = text.slice(0, longestAnchor).replaceAll('#', '.');
		const stem = plain.replace(/[^\p{L}\p{N}\p{M}_$.-]+/gu, '-') || '-';
		const uses = (this.#uses.get(stem) ?? 0) + 1;
		this.#uses.set(stem, uses);
		return uses === 1 ? stem : `${stem}~${uses}`;
	}

	/** Where a link of the model leads. */
	destinationOf(link: Link): Destination {
		return {anchor: this.anchorOf(link.target), url: safeUrl(link.url)};
	}

	/** A link to a symbol, or only its text where the symbol is left out. */
	linkTo(symbol: ApiSymbol, text: string = symbol.name): Run {
		return {kind: 'link', anchor: this.anchorOf(symbol.id), runs: [text]};
	}

	#inheritsFew(): boolean {
		const {api} = this.project;
		let count = 0;
		for (const symbol of this.pages.keys()) {
			for (const ancestor of ancestorsOf(api, symbol)) count += api.childrenOf(ancestor).length;
			if (count > mostInherited) return false;
		}
		return true;
	}

	#addPages(node: OutlineNode): void {
		const {symbol} = node;
		const children = node.children();
		if (symbol) this.pages.set(symbol, {symbol, contents: children.flatMap(child => child.symbol ?? [])});
		for (const child of children) {
			const isPage = !symbol || (child.symbol && pageKinds.has(child.symbol.kind)) || child.children().length > 0;
			if (isPage) this.#addPages(child);
		}
	}

	#addAnchor(symbol: ApiSymbol): void {
		if (!this.#anchors.has(symbol.id)) this.#anchors.set(symbol.id, this.newAnchor(this.project.api.labelOf(symbol)));
	}

	/** A file that appears as its one symbol shares that symbol's anchor. */
	#addFileAnchor(symbol: ApiSymbol): void {
		this.#addAnchor(symbol);
		const owner = this.project.api.parentOf(symbol);
		const anchor = this.anchorOf(symbol.id);
		if (owner && anchor && !this.pages.has(owner)) this.#anchors.set(owner.id, anchor);
	}
}
