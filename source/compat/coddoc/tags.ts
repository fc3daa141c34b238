import type {Plugin} from '../../plugins/plugin.js';
import type {Context} from './context.js';
import type {DocSymbol} from './symbol.js';
import {applyBuiltInTag, builtInTags, type TagUse} from './tag-table.js';

/** Gives a tag a meaning. `comment` is the tag with all its text, such as `@since 1.2`. */
export type TagHandler = (comment: string, symbol: DocSymbol, context: Context) => void;

const handlers = new Map<string, TagHandler>();

/** Adds a tag, or replaces the handler of one. `a|b` names several. With no handler, the tag is only recorded. */
export function addTagHandler(names: string, handler?: TagHandler): void {
	for (const tag of names.split('|')) {
		handlers.set(tag, handler ?? ((_comment, symbol) => symbol.tags.push({tag, props: {}})));
	}
}

/** Matches any tag that has a meaning, and captures its name. */
export function getTagRegexp(): RegExp {
	const names = [...new Set([...builtInTags, ...handlers.keys()])].sort((a, b) => b.length - a.length);
	return new RegExp(`@(${names.map(name => name.replace(/[^\p{L}\p{N}_]/gu, '\\$&')).join('|')})`);
}

/** Tells the engine that the added tags are tags, wherever on a line they stand. */
export function addedTags(): Plugin {
	return {name: 'coddoc', tags: Object.fromEntries([...handlers.keys()].map(tag => [tag, () => {}]))};
}

/** Applies a tag, with the handler that was added for it if there is one. */
export function applyTag(tag: string, use: TagUse): void {
	const handler = handlers.get(tag);
	if (handler) handler(`@${tag}${use.body.trimEnd()}`, use.symbol, use.context);
	else applyBuiltInTag(tag, use);
}

/** Applies the tag that `comment` holds to a symbol. */
export function parseTag(comment: string, symbol: DocSymbol, context: Context): void;
export function parseTag(
	tag: string,
	comment: string,
	symbol: DocSymbol,
	source: string,
	index: number,
	context: Context,
): void;
export function parseTag(...given: unknown[]): void {
	const isLong = typeof given[1] === 'string';
	const [comment, symbol] = given.slice(isLong ? 1 : 0) as [string, DocSymbol];
	const [, tag, body = ''] = /@([^\s{]+)(.*)/s.exec(comment) ?? [];
	if (tag) applyTag(tag, {body, symbol, context: given.at(-1) as Context, hasModelFields: false});
}
