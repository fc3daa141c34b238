import type {Plugin} from '../../plugins/plugin.js';
import type {Project} from '../../project/project.js';
import type {DocSymbol} from './symbol.js';
import type {Tree} from './tree.js';

/** A comment's symbol as it is now, and as it would be had no handler, listener or caller changed it. */
export type Reading = {file: string; comment: number; symbol: DocSymbol; plain(): DocSymbol};

/** What a tree was made from: enough to give it to docwalk's own formatters. */
export type Origin = {
	sources: Map<string, string>;
	readings: Reading[];
	/** The classes that only their members have spoken of so far, by full name. */
	implied: Map<string, DocSymbol>;
	/** Set while the tree is one project and nothing else. */
	loaded?: {project: Project; reload?: (plugins: Plugin[]) => Project};
};

/** Kept beside the trees rather than in them, because `Tree` is public. */
const origins = new WeakMap<Tree, Origin>();

/** What has been read into a tree so far. */
export function originOf(tree: Tree): Origin {
	const origin = origins.get(tree) ?? {sources: new Map(), readings: [], implied: new Map()};
	origins.set(tree, origin);
	return origin;
}
