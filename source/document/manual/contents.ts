import type {Api} from '../../model/api.js';
import {companionsOf, isTypeOnly} from '../../model/exports.js';
import {groupBy} from '../../model/grouping.js';
import {ancestorsOf} from '../../model/inheritance.js';
import type {OutlineNode} from '../../model/outline/outline.js';
import {packageOf} from '../../model/packages/import-paths.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {type DocumentContext, isListed} from '../context.js';
import {rootsOf} from '../pages/outline.js';
import type {Heading} from '../text.js';

const pageKinds = new Set<SymbolKind>(['module', 'namespace', 'class', 'interface', 'enum']);
const maxAnchorLength = 120;
/** Lists of inherited members grow as subclasses times members. Beyond this total, a manual leaves them out. */
const maxInherited = 300_000;

/** Whether the row is a folder's list of exports, whose symbols are documented where they are declared. */
function isExportGroup(node: OutlineNode, api: Api): boolean {
	if (node.symbol || packageOf(api)?.openedAs === 'package') return false;
	return node.role === 'import-path' || node.key.startsWith('exports:');
}

/** Which symbols a manual shows, which of them get a page, and the anchor of each. */
export class ManualContents {
	readonly context: DocumentContext;
	/** The top rows of the outline: those that only list a folder's exports, and the rest. */
	readonly outline: {exported: OutlineNode[]; declared: OutlineNode[]};
	/** The symbols that have a page, each with its first row in the outline, in the order of those rows. */
	readonly pages = new Map<ApiSymbol, OutlineNode>();
	/** The other symbols, in the same order, each with the symbol on whose page it stands. */
	readonly entries = new Map<ApiSymbol, ApiSymbol>();
	/** Whether pages list the members that they inherit. */
	readonly listsInherited: boolean;
	readonly #anchors = new Map<string | Heading, string>();
	readonly #uses = new Map<string, number>();

	constructor(context: DocumentContext) {
		this.context = context;
		const roots = groupBy(rootsOf(context.project, context.showsPrivate), node =>
			isExportGroup(node, context.project.api),
		);
		this.outline = {exported: roots.get(true) ?? [], declared: roots.get(false) ?? []};
		for (const node of this.outline.declared) this.#addPages(node);
		for (const symbol of this.pages.keys()) this.entries.delete(symbol);
		for (const symbol of this.pages.keys()) this.#addCompanions(symbol);
		// Pages come first and files last, so that `#Mesh` is the class, whatever else has that name.
		for (const symbol of this.symbols) if (!symbol.isFile) this.#addAnchor(symbol);
		for (const symbol of this.pages.keys()) this.#addFileAnchor(symbol);
		this.listsInherited = this.#inheritsFew();
	}

	/** Every symbol that the manual shows. */
	get symbols(): ApiSymbol[] {
		return [...this.pages.keys(), ...this.entries.keys()];
	}

	/** The anchor of the symbol with this id, unless it is left out. */
	anchorOf(id: string | undefined): string | undefined {
		return id === undefined ? undefined : this.#anchors.get(id);
	}

	/** The anchor of a heading in a comment or a README. */
	anchorOfHeading(heading: Heading): string {
		const anchor = this.#anchors.get(heading) ?? this.newAnchor(heading.slug);
		this.#anchors.set(heading, anchor);
		return anchor;
	}

	/** An anchor that is like the text and is not yet in use. */
	newAnchor(text: string): string {
		const plain = text.slice(0, maxAnchorLength).replaceAll('#', '.');
		const stem = plain.replace(/[^\p{L}\p{N}\p{M}_$.-]+/gu, '-') || '-';
		const uses = (this.#uses.get(stem) ?? 0) + 1;
		this.#uses.set(stem, uses);
		return uses === 1 ? stem : `${stem}~${uses}`;
	}

	#inheritsFew(): boolean {
		const {api} = this.context.project;
		let count = 0;
		for (const symbol of this.pages.keys()) {
			for (const ancestor of ancestorsOf(api, symbol)) count += api.childrenOf(ancestor).length;
			if (count > maxInherited) return false;
		}
		return true;
	}

	#addPages(node: OutlineNode): void {
		const {symbol} = node;
		if (symbol && this.pages.has(symbol)) return;
		if (symbol) this.pages.set(symbol, node);
		for (const child of node.children()) {
			if (!symbol || !child.symbol || this.#needsPage(child.symbol, child)) this.#addPages(child);
			else if (!this.entries.has(child.symbol)) this.entries.set(child.symbol, symbol);
		}
	}

	#needsPage(symbol: ApiSymbol, node: OutlineNode): boolean {
		return pageKinds.has(symbol.kind) || node.children().length > 0 || this.#companionsOf(symbol).length > 0;
	}

	/** In a package's outline, a value's row also stands for the type of the same name. */
	#companionsOf(symbol: ApiSymbol): ApiSymbol[] {
		const {api} = this.context.project;
		return packageOf(api)?.openedAs === 'package' && !isTypeOnly(symbol) ? companionsOf(api, symbol) : [];
	}

	#addCompanions(value: ApiSymbol): void {
		for (const type of this.#companionsOf(value).filter(each => !this.pages.has(each) && !this.entries.has(each))) {
			const members = this.context.project.api.childrenOf(type).filter(member => member.kind !== 'constructor');
			for (const each of [type, ...members]) if (isListed(each, this.context)) this.entries.set(each, value);
		}
	}

	#addAnchor(symbol: ApiSymbol): void {
		if (this.#anchors.has(symbol.id)) return;
		this.#anchors.set(symbol.id, this.newAnchor(this.context.project.api.labelOf(symbol)));
	}

	/** A file that appears as its one symbol shares that symbol's anchor. */
	#addFileAnchor(symbol: ApiSymbol): void {
		this.#addAnchor(symbol);
		const owner = this.context.project.api.parentOf(symbol);
		const anchor = this.anchorOf(symbol.id);
		if (owner && anchor && !this.#anchors.has(owner.id) && !this.pages.has(owner)) this.#anchors.set(owner.id, anchor);
	}
}
