// Some tags mean different things on different code, so they are interpreted once a doc has been paired.

import {type Doc, joinTexts} from '../../comments/doc.js';
import {lastStepOf} from '../../comments/namepath.js';
import {tagName} from '../../model/traits.js';
import type {Declaration} from '../../syntax/file-syntax.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import {isOwnedInCode} from './pair.js';

/** These are about the whole project, so a block of them needs no symbol. */
const projectTags = new Set(['projectName', 'github', 'header', 'footer', 'includeDoc']);

/** Whether it is one word that may be a name. A word that ends in a full stop is prose. */
const isOneWord = ({text, whole}: NonNullable<Doc['heading']>): boolean => text === '' && !whole.endsWith('.');

/** Decides whether the words after a tag such as `@class` are a name or a description. */
function interpretHeading(doc: Doc, code: Declaration | undefined): Doc {
	const {heading} = doc;
	if (!heading) return doc;
	const otherName = doc.name ?? doc.alias ?? (code?.isNameless ? undefined : code?.name);
	const isQualified = /.[.#~:/]./.test(heading.name);
	const isName = isOneWord(heading) || isQualified || otherName === undefined || lastStepOf(otherName) === heading.name;
	const description = joinTexts(doc.description, isName ? heading.text : heading.whole);
	return {...doc, name: doc.name ?? (isName ? heading.name : undefined), description, heading: undefined};
}

/** The name that a doc certainly gives. The words after `@class` do not count, since they may be prose. */
export function statedNameOf(doc: Doc): string | undefined {
	const isSure = doc.heading && (isOneWord(doc.heading) || ['typedef', 'event', 'module'].includes(doc.kind ?? ''));
	return doc.name ?? (isSure ? doc.heading?.name : undefined);
}

/** On anything but a method, `@constructs` says no more than `@class`. */
function interpretConstructs(doc: Doc, code: Declaration | undefined): Doc {
	if (doc.kind !== 'constructor' || doc.isShort || !code || code.instance) return doc;
	if (isOwnedInCode(code) && !isCapitalised(code.name)) return doc;
	return {...doc, kind: 'class', name: doc.name ?? doc.constructs, constructs: undefined};
}

/** YUIDoc declares a property with `@property name` alone in its block. */
function interpretLoneProperty(doc: Doc, code: Declaration | undefined): Doc {
	const [property] = doc.properties;
	if (!property || doc.kind || doc.name || doc.isShort) return doc;
	if (code && (property.name !== code.name || code.kind === 'class') && property.name !== '') return doc;
	const prefix = `${property.name}.`;
	if (!code && doc.properties.some(({name}) => name !== property.name && !name.startsWith(prefix))) return doc;
	return {
		...doc,
		...(!code && {kind: 'property', name: property.name, isField: true}),
		properties: doc.properties.slice(1).map(each => ({...each, name: each.name.replace(prefix, '')})),
		type: doc.type ?? property.type,
		value: doc.value ?? property.default,
		description: joinTexts(doc.description, property.description),
	};
}

/** A block of project tags that documents no symbol is its file's header. */
function interpretProjectTags(doc: Doc, code: Declaration | undefined): Doc {
	return !code && !doc.name && doc.tags.some(tag => projectTags.has(tagName(tag))) ? {...doc, isHeader: true} : doc;
}

/** TypeScript code names its declarations and says whose members they are, so there such tags are only notes. */
function withoutPlacingTags(doc: Doc, code: Declaration): Doc {
	const isMember = code.exposure === 'member' && code.owner !== undefined && !code.literal;
	const hasOwnerTag = isMember && doc.tags.some(tag => tagName(tag) === 'memberof');
	if (hasOwnerTag) return {...doc, alias: undefined, memberOf: undefined, scope: undefined};
	return doc.alias === undefined || code.isNameless ? doc : {...doc, alias: undefined};
}

const steps = [interpretHeading, interpretConstructs, interpretLoneProperty, interpretProjectTags];

/** The doc as it reads beside its declaration, or with none. */
export function interpretDoc(doc: Doc, code: Declaration | undefined, isTypeScript = false): Doc {
	const start = isTypeScript && code ? withoutPlacingTags(doc, code) : doc;
	return steps.reduce((current, step) => step(current, code), start);
}
