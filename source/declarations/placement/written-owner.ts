import type {Doc} from '../../comments/doc.js';
import {ownerIn, parseNamepath} from '../../comments/namepath.js';
import {isMember} from '../../model/traits.js';
import type {NamePath} from '../../syntax/file-syntax.js';
import type {Draft} from '../facts.js';
import type {Pair} from '../pairs/pair.js';

/** The name that the comment gives, with any owners before it. */
export function writtenPathOf({doc, keepsCodeName}: Pair): NamePath | undefined {
	if (!doc?.name && !doc?.alias) return undefined;
	const isNameTag = doc?.tags.some(({tag}) => tag === 'name');
	const alias = keepsCodeName || isNameTag ? undefined : doc?.alias;
	const name = (alias ?? doc?.name)?.replace(/(?<=.)\.?<.*>$/s, '');
	if (!name || !doc) return undefined;
	return doc.isShort || doc.kind === 'module' ? [doc.name ?? name] : parseNamepath(name);
}

/** A dotted name may continue the `@memberof` path, or repeat all or part of it. */
function joinOwners(memberOf: NamePath, qualifier: NamePath): NamePath {
	const isRelative = memberOf.length > 0 && qualifier[0] !== memberOf[0] && qualifier[0] !== memberOf.at(-1);
	if (isRelative) return [...memberOf, ...qualifier];
	if (qualifier.length >= memberOf.length) return qualifier;
	return [...memberOf, ...qualifier.filter(step => step === 'prototype')];
}

/** YUIDoc's `@for` names the class, and its members are the instances' unless they say otherwise. */
const isYuiMember = ({tags, kind}: Doc): boolean =>
	kind !== undefined && isMember({kind}) && tags.some(({tag}) => tag === 'for');

/** The owner that a comment names by `@memberof`, by the `qualifier` before its symbol's name, or by both. */
export function writtenOwnerOf(
	{doc, code}: Pair,
	qualifier: NamePath,
): Pick<Draft, 'path' | 'instance' | 'isPathWritten'> | undefined {
	const memberOf = doc?.memberOf && !doc.isShort ? parseNamepath(doc.memberOf) : [];
	const steps = joinOwners(memberOf, doc?.constructs ? parseNamepath(doc.constructs) : qualifier);
	if (!doc || steps.length === 0) return undefined;
	const {path, instance} = ownerIn(steps);
	const followsCode = qualifier.length === 0 && Boolean(code?.instance || isYuiMember(doc));
	return {path, instance: instance || followsCode, isPathWritten: true};
}
