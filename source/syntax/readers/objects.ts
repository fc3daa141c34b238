import type {Exposure, OwnerRef, Range} from '../file-syntax.js';
import {field, type Node, partsOf} from '../parser/grammar.js';
import {isFunction, keyOf, unwrap} from './expressions.js';
import {readFunction} from './functions.js';
import {aliasIn} from './modules/commonjs.js';
import {type Head, type Reader, type ReaderScope, rangeOf} from './reader.js';
import {keywordsOf} from './signatures.js';
import {readValue} from './values.js';

/** Where an object literal's members go, and which of them become symbols. */
export type MemberOptions = OwnerRef & {
	/** The comments on the name that it is given, where `@lends` may stand too. */
	comments?: number[];
	/** Its members are the file's exports. */
	exports?: boolean;
	/** It is data, so only its documented members are symbols. */
	onlyDocumented?: boolean;
	/** It is what a function returns, so it may list locals that are documented further up. */
	mayListLocals?: boolean;
	/** Of its undocumented members, only the functions are symbols. */
	onlyFunctions?: boolean;
	/** Takes over a member that has a meaning of its own, such as a class factory's `Extends`. */
	intercept?: (head: Head, value: Node | undefined) => boolean;
};

/** Past this many undocumented entries, a literal is a table of data rather than an API. */
const maxListedMembers = 500;

function literalRangeOf(reader: Reader, object: Node, {comments = []}: MemberOptions): Range {
	const [first] = [...comments, ...reader.comments.docsBefore(object.startIndex)];
	return {start: reader.comments.all[first ?? -1]?.start ?? object.startIndex, end: object.endIndex};
}

function exposureOf(options: MemberOptions, value: Node | undefined): Exposure {
	const isOwned = options.owner !== undefined || options.path !== undefined;
	if (!isOwned && !options.exports) return 'local';
	if (options.onlyDocumented) return 'documented';
	const isCode = value?.type === 'method_definition' || value?.type === 'object' || isFunction(value);
	return options.onlyFunctions && !isCode ? 'documented' : 'member';
}

function readSpread(reader: Reader, scope: ReaderScope, spread: Node): void {
	const allOf = aliasIn(reader, scope, partsOf(spread)[0]);
	if (allOf) reader.export(scope, spread, {allOf});
}

/** Declares the members of an object literal. */
export function readObjectMembers(reader: Reader, scope: ReaderScope, object: Node, given: MemberOptions): void {
	const options = object.namedChildCount > maxListedMembers && !given.exports ? {...given, onlyFunctions: true} : given;
	if (options.onlyDocumented && !options.mayListLocals && !reader.comments.hasDocNear(object)) return;
	const literal = literalRangeOf(reader, object, options);
	const {owner, path, instance} = options;
	for (const member of partsOf(object)) {
		if (member.type === 'spread_element' && options.exports) readSpread(reader, scope, member);
		if (member.type === 'spread_element' || member.type === 'ERROR') continue;
		const isPair = member.type === 'pair';
		const key = isPair ? field(member, 'key') : (field(member, 'name') ?? member);
		const value = isPair ? unwrap(field(member, 'value')) : member;
		const name = keyOf(reader, key);
		const head: Head = {
			name,
			owner,
			path,
			instance,
			exposure: exposureOf(options, value),
			comments: reader.comments.docsBefore(member.startIndex),
			range: rangeOf(member),
			literal,
			exportedAs: options.exports ? [name] : undefined,
		};
		if (options.intercept?.(head, value)) continue;
		if (member.type === 'method_definition') readFunction(reader, scope, head, member, keywordsOf(reader, member, key));
		else readValue(reader, scope, head, value);
	}
}
