import {joinTexts} from '../../comments/doc.js';
import {dedentTail} from '../../comments/indentation.js';
import {parseNamepath} from '../../comments/namepath.js';
import {paramFrom, parseTagBody} from '../../comments/tag-body.js';
import {splitOutsideBrackets} from '../../comments/types/tokens.js';
import type {Context} from './context.js';
import {type DocParam, type DocSymbol, type IncludedDocument, isStaticIn} from './symbol.js';
import {splitName} from './util.js';

/** One tag being applied. `content` is the text of the document that it names, where that may be read. */
export type TagUse = {
	body: string;
	content?: string;
	symbol: DocSymbol;
	context: Context;
	/** Set where the engine has given the symbol its name, owner, description and parameters, so that the tags need not. */
	hasModelFields: boolean;
};

/** Has its effect on the symbol, and returns the `props` for its entry in `tags`. */
type Effect = (use: TagUse) => Record<string, unknown>;

/** The choices of a union. */
export const typesIn = (type: string | undefined): string[] => splitOutsideBrackets(type ?? '', '|');

function pushed<Item>(list: Item[], item: Item): Item {
	list.push(item);
	return item;
}

const dotted = (namepath: string): string => parseNamepath(namepath).join('.');

function nameIn(body: string): string {
	const {name, type} = parseTagBody(body, 'name', true);
	return name ?? type ?? '';
}

function paramIn(body: string): Required<DocParam> {
	const {
		name,
		type,
		optional = false,
		default: defaultValue,
		description,
	} = paramFrom(parseTagBody(body, 'param', true));
	return {types: typesIn(type), name: {name, optional, defaultValue}, description};
}

const flag =
	(field: string, value = true): Effect =>
	({symbol}) => {
		symbol[field] = value;
		return {};
	};

const outcome =
	(field: 'returns' | 'throws'): Effect =>
	({body, symbol}) => {
		const {type, text} = parseTagBody(body, 'type', false);
		return pushed(symbol[field], {types: typesIn(type), description: text});
	};

const describe: Effect = ({body, symbol, hasModelFields}) => {
	if (!hasModelFields) symbol.description = joinTexts(symbol.description, dedentTail(body));
	return {description: dedentTail(body)};
};

const namespace: Effect = use => {
	use.symbol.isNamespace = true;
	return describe(use);
};

/** A member called `constructor` stands for its class. */
const constructs: Effect = ({symbol, hasModelFields}) => {
	symbol.isConstructor = true;
	if (hasModelFields || symbol.name !== 'constructor' || !symbol.memberof) return {};
	const {memberof, name} = splitName(symbol.memberof.replace(/\.prototype$/, ''));
	Object.assign(symbol, {memberof: memberof ?? '', name});
	return {};
};

const param: Effect = ({body, symbol, hasModelFields}) => {
	const written = paramIn(body);
	const index = symbol.params.findIndex(({name}) => name.name === written.name.name);
	if (!hasModelFields) symbol.params[index < 0 ? symbol.params.length : index] = written;
	return written;
};

const property: Effect = ({body, symbol}) => {
	const written = paramIn(body);
	const {types, name, description} = written;
	symbol.properties.push({name: name.name, type: types, code: name.defaultValue, description, isStatic: false});
	return written;
};

const memberOf: Effect = ({body, symbol, hasModelFields}) => {
	const of = dotted(nameIn(body));
	if (!hasModelFields) Object.assign(symbol, {memberof: of, isStatic: isStaticIn(of)});
	return {of};
};

const named: Effect = ({body, symbol, hasModelFields}) => {
	const {memberof, name} = splitName(dotted(nameIn(body)));
	if (!hasModelFields) Object.assign(symbol, {name}, memberof && {memberof, isStatic: isStaticIn(memberof)});
	return {name: nameIn(body)};
};

const augments: Effect = ({body, symbol, hasModelFields}) => {
	const props = {augments: nameIn(body)};
	return hasModelFields ? props : pushed(symbol.augments, props);
};

const lends: Effect = ({body, symbol, context}) => {
	symbol.lends = dotted(nameIn(body));
	context.activateScope(symbol.lends);
	return {lends: symbol.lends};
};

const borrows: Effect = ({body, symbol}) => {
	const [from = '', to = from] = body.trim().split(/\s+as\s+/);
	const as = to.split(/[.#]/).at(-1) ?? to;
	return pushed(symbol.borrows, {borrows: splitName(dotted(from)), as, isStatic: !/#|^this\.|prototype\./.test(to)});
};

/** Keeps a tag's text in a field, and in its `props` under `key`. */
const text =
	(field: string, key: string, mark?: string): Effect =>
	({body, symbol}) => {
		symbol[field] = dedentTail(body);
		if (mark) symbol[mark] = true;
		return {[key]: dedentTail(body)};
	};

const headerOrFooter =
	(field: 'header' | 'footer', mark: string): Effect =>
	({body, content, symbol}) => {
		const location = /^\[([^\]\n]+)\]$/.exec(body.trim())?.[1];
		const document: IncludedDocument = location
			? {location, file: symbol.file, ...(content && {content})}
			: {content: dedentTail(body)};
		Object.assign(symbol, {[field]: document, [mark]: true});
		return document;
	};

const includeDoc: Effect = ({body, content, symbol}) => {
	const [, title, path = ''] = /^(?:\[([^\]]*)\]\s*(?=\S))?(.*)/.exec(body.trim()) ?? [];
	const location = path.trim().replace(/^\[(.*)\]$/, '$1');
	const compile = /\.(?:md|markdown)$/i.test(location);
	const document = {docName: title ?? location, file: symbol.file, location, compile, ...(content && {content})};
	return pushed(symbol.includedDocs, document);
};

/** Each of coddoc's tags: its spellings, the one that `tags` records first, and its effect. */
const rows: [spellings: string, effect: Effect][] = [
	['augments extends', augments],
	['lends', lends],
	['namespace', namespace],
	['param parameter arg argument', param],
	['returns return', outcome('returns')],
	['throws throw exception', outcome('throws')],
	['memberof memberOf', memberOf],
	['name', named],
	['constructor constructs', constructs],
	['class classdesc', use => ({...constructs(use), ...describe(use)})],
	['description desc', describe],
	['example', ({body, symbol}) => pushed(symbol.examples, {code: dedentTail(body)})],
	['see', ({body, symbol}) => pushed(symbol.see, {description: dedentTail(body)})],
	['private', flag('isPrivate')],
	['protected', flag('isProtected')],
	['public', use => ({...flag('isPublic')(use), ...flag('isPrivate', false)(use)})],
	['static', flag('isStatic')],
	['constant const', flag('isConstant')],
	['ignore', flag('ignore')],
	['ignoreCode', flag('ignoreCode')],
	['method function', flag('isFunction')],
	['field', flag('isFunction', false)],
	['type', text('type', 'type')],
	['default', text('code', 'defaultValue')],
	['property', property],
	['borrows', borrows],
	['projectName', text('projectName', 'description', 'isProjectName')],
	['github', text('github', 'link', 'isGithub')],
	['header', headerOrFooter('header', 'isHeader')],
	['footer', headerOrFooter('footer', 'isFooter')],
	['includeDoc', includeDoc],
];

/** Every spelling of coddoc's own tags. */
export const builtInTags = rows.flatMap(([spellings]) => spellings.split(' '));

const rowsBySpelling = new Map(
	rows.flatMap(([spellings, effect]) => {
		const names = spellings.split(' ');
		return names.map(name => [name.toLowerCase(), {tag: names[0] as string, effect}] as const);
	}),
);

/** Applies one of coddoc's own tags. Any other is only recorded, with its text. */
export function applyBuiltInTag(written: string, use: TagUse): void {
	const row = rowsBySpelling.get(written.toLowerCase());
	use.symbol.tags.push({tag: row?.tag ?? written, props: row?.effect(use) ?? {description: dedentTail(use.body)}});
}
