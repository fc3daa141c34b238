import type {Doc} from '../comments/doc.js';
import type {Declaration} from '../syntax/file-syntax.js';

/** A declaration, its doc, or both: the makings of one draft. */
export type Entry = {
	code?: Declaration;
	doc?: Doc;
	/** The `@overload` blocks before it. */
	overloads?: Doc[];
	/** Set when another entry has taken over all that it says. */
	isAbsorbed?: boolean;
	/** Set when the code makes it a member under its own name, so that an `@alias` is only a second name. */
	keepsCodeName?: boolean;
};

/** An entry that has a declaration. */
export type CodeEntry = Entry & {code: Declaration};

/** Whether the code itself gives the declaration an owner other than its namespace. */
export const isOwnedInCode = (code: Declaration): boolean =>
	code.path !== undefined || code.owner !== code.scope || code.literal !== undefined;

/** Whether the comment says by itself what its symbol is called or where it belongs. */
export const placesItself = (doc: Doc | undefined): boolean => Boolean(doc?.name ?? doc?.memberOf ?? doc?.alias);
