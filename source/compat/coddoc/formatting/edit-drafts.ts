// Writes the fields of coddoc's symbol back into the engine's drafts.
import {isDeepStrictEqual} from 'node:util';
import type {Draft, DraftSignature} from '../../../declarations/facts.js';
import type {SymbolKind} from '../../../model/symbol.js';
import {tagName} from '../../../model/traits.js';
import {type DocSymbol, ownerOf} from '../symbol.js';
import {builtInTags} from '../tag-table.js';
import {tagFields, typeOf} from './tag-fields.js';

/** The drafts of one symbol, the main one first. A class may have its constructor's too, and a function its overloads'. */
export type Drafts = [Draft, ...Draft[]];

type Edit = (drafts: Drafts, symbol: DocSymbol) => void;

const move: Edit = ([main], symbol) => {
	const steps = ownerOf(symbol)?.split('.') ?? [];
	const isOnPrototype = steps.at(-1) === 'prototype';
	const path = steps.length > 0 ? steps.slice(0, isOnPrototype ? -1 : undefined) : undefined;
	Object.assign(main, {
		path,
		instance: isOnPrototype && !symbol.isStatic,
		isPathWritten: true,
		owner: undefined,
		codeOwner: undefined,
	});
};

function kindOf(symbol: DocSymbol): SymbolKind {
	if (symbol.isConstructor) return 'class';
	if (symbol.isNamespace) return 'namespace';
	return symbol.isFunction ? 'function' : 'variable';
}

const setKind: Edit = ([main], symbol) => {
	main.kind = kindOf(symbol);
	main.signature = symbol.isFunction ? (main.signature ?? {params: []}) : undefined;
};

const setDescription: Edit = (drafts, {description}) => {
	for (const draft of drafts) draft.description = draft === drafts[0] ? String(description ?? '') : '';
};

/** coddoc shows a symbol's first signature, and for a class its constructor's. */
function signatureIn(drafts: Drafts): DraftSignature {
	const draft = drafts.find(({kind}) => kind === 'constructor') ?? drafts.find(each => each.signature) ?? drafts[0];
	draft.signature ??= {params: []};
	return draft.signature;
}

const setParams: Edit = (drafts, {params}) => {
	const signature = signatureIn(drafts);
	signature.params = params.map(({name: {name, optional, defaultValue}, types, description = ''}) => ({
		rest: signature.params.find(known => known.name === name)?.rest,
		name,
		optional,
		default: defaultValue,
		type: typeOf(types),
		description,
	}));
};

const setReturns: Edit = (drafts, {returns}) => {
	const type = typeOf(returns.flatMap(({types}) => types ?? []));
	const description = returns.map(each => each.description ?? '').join('\n\n');
	signatureIn(drafts).returns = returns.length > 0 ? {type, description} : undefined;
};

const setModifier =
	(modifier: string, field: string): Edit =>
	(drafts, symbol) => {
		for (const draft of drafts) draft.modifiers = draft.modifiers.filter(each => each !== modifier);
		if (symbol[field]) drafts[0].modifiers.push(modifier);
	};

/** coddoc's default `type`, such as `function`, is not a type expression. Only one from a tag or a handler is. */
const defaultTypes = new Set(['function', 'property', 'declaration']);

const setValue =
	(field: keyof Draft, read: (symbol: DocSymbol) => unknown): Edit =>
	([main], symbol) =>
		Object.assign(main, {[field]: read(symbol)});

/** What a change to each field does. `properties` are drafts of their own, and `tagFields` has the rest. */
const edits = new Map<string, Edit>([
	['name', setValue('name', ({name}) => name)],
	['memberof', move],
	['isStatic', setValue('instance', ({memberof, isStatic}) => !isStatic && Boolean(memberof?.endsWith('.prototype')))],
	['isConstructor', setKind],
	['isNamespace', setKind],
	['isFunction', setKind],
	['description', setDescription],
	['params', setParams],
	['returns', setReturns],
	['type', setValue('type', ({type}) => (type && !defaultTypes.has(type) ? type : undefined))],
	['code', setValue('value', ({code, isFunction}) => (isFunction ? undefined : (code ?? undefined)))],
	['augments', setValue('extends', ({augments}) => augments.map(base => base.augments))],
	['isPrivate', setModifier('private', 'isPrivate')],
	['isProtected', setModifier('protected', 'isProtected')],
	['isConstant', setModifier('readonly', 'isConstant')],
]);

/** The marks that come with coddoc's own tags. Any other field that a symbol did not start with is the user's. */
const builtInMarks = new Set(['isPublic', 'isHeader', 'isFooter', 'isProjectName', 'isGithub', 'lends']);

/** Applies every difference between a symbol and its unedited self to its drafts. */
export function editDrafts(drafts: Drafts, symbol: DocSymbol, unedited: DocSymbol): void {
	const isChanged = (field: string): boolean => !isDeepStrictEqual(symbol[field], unedited[field]);
	const [main] = drafts;
	for (const [field, edit] of edits) if (isChanged(field)) edit(drafts, symbol);
	for (const [field, {tag, contentsOf}] of tagFields) {
		if (!isChanged(field)) continue;
		for (const draft of drafts) draft.tags = draft.tags.filter(each => tagName(each) !== tag);
		for (const {text = '', ...rest} of contentsOf(symbol)) main.tags.push({tag, text, line: main.line, ...rest});
	}
	// A handler may record a tag that the comment does not have in any letter case.
	const known = [...builtInTags, ...drafts.flatMap(({tags}) => tags.map(({tag}) => tag))].map(tag => tag.toLowerCase());
	for (const {tag, props} of isChanged('tags') ? symbol.tags : []) {
		if (!known.includes(tag.toLowerCase()))
			main.tags.push({tag, text: String(props?.description ?? ''), line: main.line});
	}
	const isCustom = (key: string): boolean =>
		!Object.hasOwn(unedited, key) && !tagFields.has(key) && !builtInMarks.has(key);
	const custom = Object.entries(symbol).filter(([key]) => isCustom(key));
	if (custom.length > 0) main.custom = {...main.custom, ...Object.fromEntries(custom)};
}
