import type {Annotation, Doc} from '../comments/doc.js';
import {closingOf} from '../comments/tag-body.js';
import type {CommentHooks} from '../comments/tag-reader.js';
import {tagRowFor} from '../comments/tag-table.js';
import {addTo} from '../model/grouping.js';
import type {Diagnostic} from '../model/symbol.js';
import {tagName} from '../model/traits.js';
import type {Comment} from '../syntax/file-syntax.js';
import {callPlugin, type Plugin, type TagHandler} from './plugin.js';
import {editNotes} from './plugin-results.js';

/** Runs the plugins' `preprocess`, `types` and `tags` hooks on one file's comments. */
export class PluginCommentHooks implements CommentHooks {
	readonly #file: string;
	readonly #plugins: Plugin[];
	readonly #diagnostics: Diagnostic[];
	readonly #tagHandlers = new Map<string, [Plugin, TagHandler][]>();

	constructor(file: string, plugins: Plugin[], diagnostics: Diagnostic[]) {
		this.#file = file;
		this.#plugins = plugins;
		this.#diagnostics = diagnostics;
		for (const plugin of plugins) {
			for (const [spellings, handler] of Object.entries(plugin.tags ?? {})) {
				const names = new Set(spellings.split('|').map(tag => tagRowFor(tag)?.canonical ?? tag));
				for (const name of names) addTo(this.#tagHandlers, name, [plugin, handler]);
			}
		}
	}

	/** The comments as the plugins rewrite them. */
	preprocess(comments: Comment[]): Comment[] {
		const preprocessors = this.#plugins.filter(plugin => plugin.preprocess);
		return preprocessors.reduce((current, plugin) => this.#preprocessWith(plugin, current), comments);
	}

	handlesTag(tag: string): boolean {
		return this.#tagHandlers.has(tag);
	}

	handleTag(doc: Doc, annotation: Annotation): void {
		for (const [plugin, handle] of this.#tagHandlers.get(tagName(annotation)) ?? []) {
			const context = {file: this.#file, line: annotation.line};
			callPlugin(plugin, context, this.#diagnostics, () =>
				editNotes(doc, notes => handle({...annotation}, notes, context)),
			);
		}
	}

	expandType(type: string, line: number): string {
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

	#preprocessWith(plugin: Plugin, comments: Comment[]): Comment[] {
		const context = {file: this.#file, line: 1};
		const edited = comments.map(comment => ({...comment}));
		const views = edited.map(comment => ({
			style: comment.style,
			line: comment.line,
			get text(): string {
				// If the plugin throws, the comment that it read last is the one to blame.
				context.line = comment.line;
				return comment.text;
			},
			set text(text: string) {
				comment.text = String(text);
			},
		}));
		const result = callPlugin(plugin, context, this.#diagnostics, () => {
			plugin.preprocess?.(views, context);
			return edited;
		});
		return result ?? comments;
	}
}
