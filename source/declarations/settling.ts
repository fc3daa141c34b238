// What a comment leaves open until it is known which declaration it is about.

import {type Doc, joinTexts} from '../comments/doc.js';
import {lastStepOf} from '../comments/namepath.js';
import {tagName} from '../model/traits.js';
import type {Declaration} from '../syntax/file-syntax.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {isOwnedInCode} from './entry.js';

/** These speak of the whole project, so a block of them needs no symbol. */
const projectTags = new Set(['projectName', 'github', 'header', 'footer', 'includeDoc']);

/** A word with a full stop is a sentence. */
const isOneWord = ({text, whole}: NonNullable<Doc['heading']>): boolean => text === '' && !whole.endsWith('.');

/** Settles whether the words after `@class` and its kin are a name or a description. */
function settleHeading(doc: Doc, code: Declaration | undefined): void {
	const {heading} = doc;
	if (!heading) return;
	const otherName = doc.name ?? doc.alias ?? (code?.isNameless ? undefined : code?.name);
	const isQualified = /.[.#~:/]./.test(heading.name);
	const isName = isOneWord(heading) || isQualified || otherName === undefined || lastStepOf(otherName) === heading.name;
	if (isName) doc.name ??= heading.name;
	doc.description = joinTexts(doc.description, isName ? heading.text : heading.whole);
	doc.heading = undefined;
}

/** The name that a doc surely gives, whatever the code says. */
export function statedNameOf(doc: Doc): string | undefined {
	const isSure = doc.heading && (isOneWord(doc.heading) || ['typedef', 'event', 'module'].includes(doc.kind ?? ''));
	return doc.name ?? (isSure ? doc.heading?.name : undefined);
}

/** On anything but a method, `@constructs` says no more than `@class`. */
function settleConstructs(doc: Doc, code: Declaration | undefined): void {
	if (doc.kind !== 'constructor' || doc.isShort || !code || code.instance) return;
	if (isOwnedInCode(code) && !isCapitalised(code.name)) return;
	Object.assign(doc, {kind: 'class', name: doc.name ?? doc.constructs, constructs: undefined});
}

/** YUIDoc declares a property with `@property name` alone in its block. */
function settleLoneProperty(doc: Doc, code: Declaration | undefined): void {
	const [property] = doc.properties;
	if (!property || doc.kind || doc.name || doc.isShort) return;
	if (code && (property.name !== code.name || code.kind === 'class') && property.name !== '') return;
	if (!code && doc.properties.some(({name}) => name !== property.name && !name.startsWith(`${property.name}.`))) return;
	doc.properties = doc.properties.slice(1).map(each => ({...each, name: each.name.replace(`${property.name}.`, '')}));
	doc.kind = code ? undefined : 'property';
	doc.name = code ? undefined : property.name;
	doc.isField = !code;
	doc.type ??= property.type;
	doc.value ??= property.default;
	doc.description = joinTexts(doc.description, property.description);
}

/** Settles a doc, given its declaration if it has one. */
export function settle(doc: Doc, code: Declaration | undefined): void {
	settleHeading(doc, code);
	settleConstructs(doc, code);
	settleLoneProperty(doc, code);
	if (!code && !doc.name && doc.tags.some(tag => projectTags.has(tagName(tag)))) doc.isHeader = true;
}
