import type {FileFacts} from '../../../declarations/facts.js';
import type {Project} from '../../../project/project.js';
import type {DocSymbol} from '../symbol.js';
import type {Tree} from '../tree.js';
import type {CommentEntry} from './entries.js';

/** Where a symbol came from, and how to get it as it would be had no handler, listener or caller changed it. */
export type SymbolSource = {entry: CommentEntry; unedited(): DocSymbol};

/** What a tree was made from: enough to give it to docwalk's own formatters. */
export type TreeSources = {
	files: Map<string, {text: string; facts: FileFacts}>;
	symbols: Map<DocSymbol, SymbolSource>;
	/** The classes that only their members have implied so far, by full name. */
	impliedClasses: Map<string, DocSymbol>;
	/** Set while the tree is one folder and nothing else. */
	project?: Project;
};

/** Kept beside the trees rather than in them, because `Tree` is public. */
const sourcesByTree = new WeakMap<Tree, TreeSources>();

/** What has been read into a tree so far. */
export function sourcesOf(tree: Tree): TreeSources {
	const sources = sourcesByTree.get(tree) ?? {files: new Map(), symbols: new Map(), impliedClasses: new Map()};
	sourcesByTree.set(tree, sources);
	return sources;
}
