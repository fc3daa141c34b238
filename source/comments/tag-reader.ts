import type {Diagnostic} from '../model/symbol.js';
import type {Comment} from '../syntax/file-syntax.js';
import {undecorate} from './decoration.js';
import type {Annotation, Doc} from './doc.js';
import {type RawTag, splitTags} from './split-tags.js';
import {parseTagBody, type Shape, type TagBody} from './tag-body.js';
import {tagRowFor} from './tag-table.js';

/** A tag that has been taken apart but not yet applied. `name` is its standard spelling, and `body` all that follows it. */
export type ParsedTag = {name: string; body: string; annotation: Annotation; parts: TagBody};

/** A comment's text without decoration, and that text cut into its opening prose and its tags. */
export type ParsedComment = {text: string; description: string; tags: ParsedTag[]};

/** The places where plugins take part in reading tags. */
export type CommentHooks = {
	/** Whether a plugin gives the tag a meaning. */
	handlesTag(tag: string): boolean;
	/** Called after the tag's built-in effect, if it has one. */
	handleTag(doc: Doc, annotation: Annotation): void;
	/** Rewrites the `#name(body)` parts of a type. */
	expandType(type: string, line: number): string;
};

/** What changes the meaning of tags. */
export type TagOptions = {tagAliases?: [alias: string, tag: string][]; hooks?: CommentHooks};

/** In short form `@constructor` takes no name, and `@exports` only a type. */
const shortShapes = new Map<string, Shape>([
	['constructor', 'text'],
	['exports', 'type'],
]);

/** Reads the tags of one file's comments, with the project's aliases and plugins. */
export class TagReader {
	readonly #file: string;
	readonly #hooks: CommentHooks | undefined;
	readonly #diagnostics: Diagnostic[];
	readonly #aliases: Map<string, string>;

	constructor(file: string, {hooks, tagAliases = []}: TagOptions, diagnostics: Diagnostic[]) {
		this.#file = file;
		this.#hooks = hooks;
		this.#diagnostics = diagnostics;
		this.#aliases = new Map(tagAliases);
	}

	/** The standard spelling of a tag that docwalk, an alias or a plugin gives a meaning. */
	readonly canonicalOf = (written: string): string | undefined => {
		const tag = this.#aliases.get(written) ?? written;
		return tagRowFor(tag)?.canonical ?? (tag !== written || this.#hooks?.handlesTag(tag) ? tag : undefined);
	};

	/** Takes a comment apart. */
	parse(comment: Pick<Comment, 'text' | 'style' | 'line'>, isShort: boolean): ParsedComment {
		const text = undecorate(comment);
		const {description, tags} = splitTags(text, {isShort, canonicalOf: this.canonicalOf});
		return {
			text,
			description: description.replace(/^\n+/, '').trimEnd(),
			tags: tags.map(tag => this.#parseTag(tag, comment.line + tag.offset, isShort)),
		};
	}

	/** Adds a tag to a doc, and lets it have its effect there. */
	apply(doc: Doc, {name, body, annotation, parts}: ParsedTag): void {
		doc.tags.push(annotation);
		tagRowFor(name)?.apply?.(doc, parts, body);
		this.runHandlers(doc, annotation);
	}

	/** Lets the plugins that handle a tag change the doc. */
	runHandlers(doc: Doc, annotation: Annotation): void {
		this.#hooks?.handleTag(doc, annotation);
	}

	#parseTag({tag, body: written}: RawTag, line: number, isShort: boolean): ParsedTag {
		const name = this.canonicalOf(tag) ?? tag;
		const row = tagRowFor(name);
		const shape = (isShort ? shortShapes.get(name) : undefined) ?? row?.shape ?? 'name';
		const body = isShort ? written.replaceAll('@@', '@') : written;
		const parts = parseTagBody(body, shape, isShort || name === 'typedef');
		if (row && shape !== 'text' && parts.type === undefined && /^\s*\{(?!@|\s*\})/.test(body)) {
			const message = `the type of @${tag} has no closing brace`;
			this.#diagnostics.push({file: this.#file, line, severity: 'warning', code: 'unclosed-type', message});
		}
		if (this.#hooks && parts.type?.includes('#')) parts.type = this.#hooks.expandType(parts.type, line);
		const canonical = name === tag ? undefined : name;
		return {
			name,
			body,
			annotation: {tag, canonical, type: parts.type, name: parts.name, text: parts.text, line},
			parts,
		};
	}
}
