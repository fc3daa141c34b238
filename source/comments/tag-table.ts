import type {SymbolKind} from '../model/symbol.js';
import {valueInDefault} from './default-value.js';
import {type Doc, joinTexts} from './doc.js';
import {paramFrom, type Shape, type TagBody, textAfterType} from './tag-body.js';

/** What a tag takes, and what it does to its symbol. */
export type TagRow = {canonical: string; shape: Shape; apply?: (doc: Doc, tag: TagBody, body: string) => void};

type Apply = NonNullable<TagRow['apply']>;

const all =
	(...steps: Apply[]): Apply =>
	(doc, tag, body) => {
		for (const step of steps) step(doc, tag, body);
	};

const modifier =
	(name: string): Apply =>
	doc => {
		doc.modifiers.push(name);
	};

const set =
	<Key extends keyof Doc>(key: Key, value: (tag: TagBody) => Doc[Key]): Apply =>
	(doc, tag) => {
		doc[key] = value(tag) ?? doc[key];
	};

const describe: Apply = (doc, {text}) => {
	doc.description = joinTexts(doc.description, text);
};

/** Prose after a tag that takes no text belongs to the description. A single word, such as `true`, is dropped. */
const continueDescription: Apply = (doc, tag, body) => {
	if (/\s|\.$/.test(tag.text)) describe(doc, tag, body);
};

const flag = (name: string): Apply => all(modifier(name), continueDescription);

/** Closure writes a type after `@private` and `@protected`. */
const typedFlag = (name: string): Apply =>
	all(flag(name), (doc, {type}) => {
		doc.type ??= type;
	});

/** The first kind that a comment gives wins, except that `@class` overrides `@function`. */
const declares =
	(kind: SymbolKind): Apply =>
	(doc, {type, name, text}, body) => {
		if (doc.kind === undefined || (kind === 'class' && doc.kind === 'function')) doc.kind = kind;
		doc.type ??= type;
		if (name !== undefined && !doc.heading) doc.heading = {name, text, whole: textAfterType(body)};
		else doc.description = joinTexts(doc.description, name === undefined ? text : undefined);
	};

const heritage =
	(key: 'extends' | 'implements'): Apply =>
	(doc, {type, name}) => {
		const base = type ?? name?.replace(/^@/, '');
		if (base) doc[key].push(base);
	};

const namespace: Apply = (doc, tag, body) => {
	// Beside `@class`, YUIDoc's `@namespace` names the owner.
	if (doc.kind === 'class') doc.memberOf ??= tag.name;
	else declares('namespace')(doc, tag, body);
};

const constructs: Apply = (doc, {name}) => {
	doc.kind = 'constructor';
	doc.constructs = name;
};

const typeParameters: Apply = (doc, {type, name = '', text, default: fallback}, body) => {
	const whole = textAfterType(body);
	const listed = fallback === undefined ? /^[\p{L}\p{N}_$]+(?:\s*,\s*[\p{L}\p{N}_$]+)+/u.exec(whole)?.[0] : undefined;
	const description = (listed ? whole.slice(listed.length).replace(/^\s*-?\s*/, '') : text) || undefined;
	for (const each of (listed ?? name).split(',')) {
		if (each) doc.typeParameters.push({name: each.trim(), constraint: type, default: fallback, description});
	}
};

const access: Apply = (doc, {name = ''}) => {
	if (['private', 'protected', 'package', 'public'].includes(name.toLowerCase()))
		doc.modifiers.push(name.toLowerCase());
};

const setType: Apply = (doc, {type, text}) => {
	if (type === undefined) doc.type = text.split('\n')[0] || doc.type;
	else [doc.type, doc.description] = [type, doc.description || text];
};

const scope = (name: Doc['scope']): Apply =>
	all(
		set('scope', () => name),
		continueDescription,
	);
const header = all(
	set('isHeader', () => true),
	describe,
);

/** Each tag that has a meaning: its spellings, the standard one first; its shape; and its effect. */
const rows: [spellings: string, shape: Shape, apply?: Apply][] = [
	['module', 'name', declares('module')],
	['namespace', 'name', namespace],
	['class', 'name', declares('class')],
	['constructor', 'name', declares('class')],
	['constructs', 'name', constructs],
	['interface record', 'name', declares('interface')],
	['mixin', 'name', all(declares('class'), modifier('mixin'))],
	['external host', 'name', all(declares('namespace'), modifier('external'))],
	['enum', 'name', declares('enum')],
	['typedef', 'name', declares('typedef')],
	['callback', 'name', all(declares('typedef'), modifier('callback'))],
	['function func', 'name', declares('function')],
	['method', 'name', declares('method')],
	['member field var', 'name', declares('variable')],
	['constant const', 'name', all(declares('variable'), modifier('readonly'))],
	['attribute config', 'name', declares('attribute')],
	['event', 'name', declares('event')],

	[
		'name',
		'name',
		all(
			set('name', tag => tag.name),
			describe,
		),
	],
	['alias', 'name', set('alias', tag => tag.name)],
	['memberof memberof! for', 'name', set('memberOf', tag => tag.name ?? tag.type)],
	['lends', 'name', set('lends', tag => tag.name ?? tag.type)],
	['static', 'text', scope('static')],
	['instance', 'text', scope('instance')],
	['inner', 'text', scope('inner')],
	['global', 'text', scope('global')],

	['description desc', 'text', describe],
	['classdesc', 'text', set('classDescription', tag => tag.text)],
	['file fileoverview overview packageDocumentation', 'text', header],
	['param arg argument parameter', 'param', (doc, tag) => doc.params.push(paramFrom(tag))],
	['property prop', 'param', (doc, tag) => doc.properties.push(paramFrom(tag))],
	['returns return', 'type', set('returns', ({type, text}) => ({type, description: text}))],
	['template typeParam', 'param', typeParameters],
	['type', 'type', setType],
	['default defaultValue', 'text', set('value', tag => valueInDefault(tag.text))],
	['extends extend augments', 'name', heritage('extends')],
	['mixes uses', 'name', heritage('extends')],
	['implements implement', 'name', heritage('implements')],
	[
		'overload',
		'text',
		all(
			set('isOverload', () => true),
			describe,
		),
	],
	[
		'hideconstructor',
		'text',
		all(
			set('hidesConstructor', () => true),
			continueDescription,
		),
	],
	['ignore hidden', 'text', set('isIgnored', () => true)],

	['access api', 'name', access],
	['private', 'type', typedFlag('private')],
	['protected', 'type', typedFlag('protected')],
	['public', 'text', flag('public')],
	['package', 'text', flag('package')],
	['internal', 'text', flag('internal')],
	['abstract', 'text', flag('abstract')],
	['virtual', 'text', flag('virtual')],
	['final sealed', 'text', flag('final')],
	['readonly', 'text', flag('readonly')],
	['optional', 'text', flag('optional')],
	['async', 'text', flag('async')],
	['generator', 'text', flag('generator')],
	['override', 'text', flag('override')],
	['deprecated', 'text', modifier('deprecated')],
	['experimental', 'text', modifier('experimental')],
	['alpha', 'text', flag('alpha')],
	['beta', 'text', flag('beta')],

	// These stay in `tags`, where the binder, the pages and the formats find them.
	['yields yield', 'type'],
	['throws throw exception', 'type'],
	['this', 'type'],
	['exports', 'name'],
	['fires emits', 'name'],
	['listens', 'name'],
	['requires', 'name'],
	['see', 'name'],
	['borrows', 'name'],
	['inheritdoc', 'name'],
	['import', 'text'],
	['example', 'text'],
	['summary', 'text'],
	['remarks', 'text'],
	['category', 'name'],
	['group', 'name'],
	['since', 'text'],
	['version', 'text'],
	['todo', 'text'],
	['author', 'name'],
	['license', 'text'],
	['copyright', 'text'],
	['preserve', 'text'],
	['ignoreCode', 'text'],
	['includeDoc', 'text'],
	['projectName', 'text'],
	['github', 'text'],
	['header', 'text'],
	['footer', 'text'],
];

const rowsBySpelling = new Map<string, TagRow>(
	rows.flatMap(([spellings, shape, apply]) => {
		const names = spellings.split(' ');
		const row = {canonical: names[0] as string, shape, apply};
		return names.map(name => [name.toLowerCase(), row] as const);
	}),
);

/** The row for a tag in any spelling and letter case. */
export const tagRowFor = (tag: string): TagRow | undefined =>
	rowsBySpelling.get(tag) ?? rowsBySpelling.get(tag.toLowerCase());
