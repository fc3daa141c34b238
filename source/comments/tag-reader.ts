import type {Annotation, ReadOptions} from '../declarations/facts.js';
import type {Diagnostic} from '../model/symbol.js';
import {callPlugin, type Plugin, type TagHandler} from '../plugins/plugin.js';
import {editNotes} from '../plugins/plugin-results.js';
import type {Comment} from '../syntax/file-syntax.js';
import {undecorate} from './decoration.js';
import type {Doc} from './doc.js';
import {type RawTag, splitTags} from './split-tags.js';
import {closingOf, parseTagBody, type Shape} from './tag-body.js';
import {type TagParts, tagRowFor} from './tag-table.js';

/** A tag that has been taken apart but not yet applied. `name` is its standard spelling. */
export type ParsedTag = {name: string; annotation: Annotation; parts: TagParts};

/** A comment's opening prose and its tags. */
export type ParsedComment = {description: string; tags: ParsedTag[]};

/** In short form `@constructor` takes no name, and `@exports` only a type. */
const shortShapes = new Map<string, Shape>([
	['constructor', 'text'],
	['exports', 'type'],
]);

/** Reads the tags of one file's comments, with the project's aliases and plugins. */
export class TagReader {
	readonly #file: string;
	readonly #plugins: Plugin[];
	readonly #diagnostics: Diagnostic[];
	readonly #aliases: Map<string, string>;
	readonly #handlers = new Map<string, [Plugin, TagHandler][]>();

	constructor(file: string, {plugins = [], tagAliases = []}: ReadOptions, diagnostics: Diagnostic[]) {
		this.#file = file;
		this.#plugins = plugins;
		this.#diagnostics = diagnostics;
		this.#aliases = new Map(tagAliases);
		for (const plugin of plugins) {
			for (const [spellings, handler] of Object.entries(plugin.tags ?? {})) {
				const names = new Set(spellings.split('|').map(tag => tagRowFor(tag)?.canonical ?? tag));
				for (const name of names) this.#handlers.set(name, [...(this.#handlers.get(name) ?? []), [plugin, handler]]);
			}
		}
	}

	/** The standard spelling of a tag that docwalk, an alias or a plugin gives a meaning. */
	readonly canonicalOf = (written: string): string | undefined => {
		const tag = this.#aliases.get(written) ?? written;
		return tagRowFor(tag)?.canonical ?? (tag !== written || this.#handlers.has(tag) ? tag : undefined);
	};

	/** Takes a comment apart. */
	parse(comment: Pick<Comment, 'text' | 'style' | 'line'>, isShort: boolean): ParsedComment {
		const text = undecorate(comment);
		const {description, tags} = splitTags(text, {isShort, canonicalOf: this.canonicalOf});
		return {
			description: description.replace(/^\n+/, '').trimEnd(),
			tags: tags.map(tag => this.#parseTag(tag, comment.line + tag.offset, isShort)),
		};
	}

	/** Adds a tag to a doc, and lets it have its effect there. */
	apply(doc: Doc, {name, annotation, parts}: ParsedTag): void {
		doc.tags.push(annotation);
		tagRowFor(name)?.apply?.(doc, parts);
		this.runHandlers(doc, annotation);
	}

	/** Lets the plugins that handle a tag change the doc. */
	runHandlers(doc: Doc, annotation: Annotation): void {
		for (const [plugin, handle] of this.#handlers.get(annotation.canonical ?? annotation.tag) ?? []) {
			const context = {file: this.#file, line: annotation.line};
			callPlugin(plugin, context, this.#diagnostics, () =>
				editNotes(doc, notes => handle({...annotation}, notes, context)),
			);
		}
	}

	#parseTag({tag, body: written}: RawTag, line: number, isShort: boolean): ParsedTag {
		const name = this.canonicalOf(tag) ?? tag;
		const shape = (isShort ? shortShapes.get(name) : undefined) ?? tagRowFor(name)?.shape ?? 'name';
		const body = isShort ? written.replaceAll('@@', '@') : written;
		const parsed = parseTagBody(body, shape, isShort || name === 'typedef');
		if (shape !== 'text' && parsed.type === undefined && /^\s*\{(?!@|\s*\})/.test(body) && tagRowFor(name)) {
			const message = `the type of @${tag} has no closing brace`;
			this.#diagnostics.push({file: this.#file, line, severity: 'warning', code: 'unclosed-type', message});
		}
		const type = parsed.type?.includes('#') ? this.#expandCustomTypes(parsed.type, line) : parsed.type;
		const whole = parsed.name === undefined ? parsed.text : parseTagBody(body, 'type', false).text;
		const canonical = name === tag ? undefined : name;
		return {
			name,
			annotation: {tag, canonical, type, name: parsed.name, text: parsed.text, line},
			parts: {...parsed, type, whole},
		};
	}

	#expandCustomTypes(type: string, line: number): string {
		let expanded = '';
		let done = 0;
		for (const {0: opening, 1: name = '', index} of type.matchAll(/#(\w+)\(/g)) {
			const plugin = this.#plugins.find(each => each.types && Object.hasOwn(each.types, name));
			if (!plugin || index < done) continue;
			const end = closingOf(type, index + opening.length - 1);
			if (end < 0) break;
			const context = {file: this.#file, line};
			const body = type.slice(index + opening.length, end);
			const result = callPlugin(plugin, context, this.#diagnostics, () => plugin.types?.[name]?.(body, context));
			if (typeof result !== 'string') continue;
			expanded += type.slice(done, index) + result;
			done = end + 1;
		}
		return expanded + type.slice(done);
	}
}
