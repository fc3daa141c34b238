import type {Place, Range, Standing} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {aliasIn} from './commonjs.js';
import {isFunction, keyOf, unwrap} from './expressions.js';
import {readFunction} from './functions.js';
import {type Reader, rangeOf, type Scope, type Target} from './reader.js';
import {keywordsOf} from './signatures.js';
import {readValue} from './values.js';

/** Where an object literal's members go, and which of them count. */
export type Listing = Place & {
	/** The comments on the name that it is given, where `@lends` may stand too. */
	comments?: number[];
	/** Its members are the file's exports. */
	exports?: boolean;
	/** It is data, so only its documented members are symbols. */
	onlyDocumented?: boolean;
	/** It is what a function returns, so it may list locals that are documented further up. */
	reveals?: boolean;
	/** Of its undocumented members, only the functions are symbols. */
	onlyFunctions?: boolean;
	/** Takes over a member that has a meaning of its own, such as a class factory's `Extends`. */
	intercept?: (target: Target, value: Node | undefined) => boolean;
};

/** Past this many undocumented entries, a literal is a table of data rather than an API. */
const longestListing = 500;

function literalRangeOf(reader: Reader, object: Node, {comments = []}: Listing): Range {
	const [first] = [...comments, ...reader.comments.docsBefore(object.startIndex)];
	return {start: reader.comments.all[first ?? -1]?.start ?? object.startIndex, end: object.endIndex};
}

function standingOf(listing: Listing, value: Node | undefined): Standing {
	const isOwned = listing.owner !== undefined || listing.path !== undefined;
	if (!isOwned && !listing.exports) return 'local';
	if (listing.onlyDocumented) return 'documented';
	const isCode = value?.type === 'method_definition' || value?.type === 'object' || isFunction(value);
	return listing.onlyFunctions && !isCode ? 'documented' : 'member';
}

function readSpread(reader: Reader, scope: Scope, spread: Node): void {
	const allOf = aliasIn(reader, scope, partsOf(spread)[0]);
	if (allOf) reader.export(scope, spread, {allOf});
}

/** Declares the members of an object literal. */
export function readObjectMembers(reader: Reader, scope: Scope, object: Node, given: Listing): void {
	const listing = object.namedChildCount > longestListing && !given.exports ? {...given, onlyFunctions: true} : given;
	if (listing.onlyDocumented && !listing.reveals && !reader.comments.concern(object)) return;
	const literal = literalRangeOf(reader, object, listing);
	const {owner, path, instance} = listing;
	for (const member of partsOf(object)) {
		if (member.type === 'spread_element' && listing.exports) readSpread(reader, scope, member);
		if (member.type === 'spread_element' || member.type === 'ERROR') continue;
		const isPair = member.type === 'pair';
		const key = isPair ? field(member, 'key') : (field(member, 'name') ?? member);
		const value = isPair ? unwrap(field(member, 'value')) : member;
		const name = keyOf(reader, key);
		const target: Target = {
			name,
			owner,
			path,
			instance,
			standing: standingOf(listing, value),
			comments: reader.comments.docsBefore(member.startIndex),
			range: rangeOf(member),
			literal,
			exportedAs: listing.exports ? [name] : undefined,
		};
		if (listing.intercept?.(target, value)) continue;
		if (member.type === 'method_definition')
			readFunction(reader, scope, target, member, keywordsOf(reader, member, key));
		else readValue(reader, scope, target, value);
	}
}
