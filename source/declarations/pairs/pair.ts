import type {Doc} from '../../comments/doc.js';
import type {Declaration} from '../../syntax/file-syntax.js';

/**
 * A declaration, its doc, or both. A pair becomes one draft. Owners are given by index, so every stage keeps each
 * pair at its index.
 */
export type Pair = Readonly<{
	code?: Declaration;
	doc?: Doc;
	/** The `@overload` blocks before it. */
	overloads?: Doc[];
	/** Set when it adds no symbol, because another pair declares the same thing. */
	isMerged?: boolean;
	/** The index of that other pair, where it is known. */
	mergedInto?: number;
	/** Set when the code makes it a member under its own name, so that an `@alias` is only a second name. */
	keepsCodeName?: boolean;
}>;

/** A pair that has a declaration. */
export type CodePair = Pair & {readonly code: Declaration};

/** Whether the code itself gives the declaration an owner other than its namespace. */
export const isOwnedInCode = (code: Declaration): boolean =>
	code.path !== undefined || code.owner !== code.scope || code.literal !== undefined;

/** Whether the comment says by itself what its symbol is called or where it belongs. */
export const namesItsSymbol = (doc: Doc | undefined): boolean => Boolean(doc?.name ?? doc?.memberOf ?? doc?.alias);
