import {guarded, placeOf} from '../guarded.js';
import {type AstComment, commentRunsOf, takeOver, writeBack} from './comments.js';
import type {JsDocMaker} from './js-doc-maker.js';
import type {ListedFile} from './listing.js';

/** Edits one comment's `value`. The lowest `priority` goes first. */
export type CommentPlugin = {
	name?: string;
	/** Default: 6. */
	priority?: number;
	execute(options: {node: AstComment; jsdocMaker: JsDocMaker}): void;
};

const defaultPriority = 6;

/** By maker. Those that were added to the prototype, as short-jsdoc's own are, serve every maker. */
const commentPlugins = new WeakMap<object, CommentPlugin[]>();

/** Gives a plugin to a maker, or to its prototype. */
export function addCommentPlugin(holder: JsDocMaker, plugin: CommentPlugin): void {
	commentPlugins.set(holder, [...(commentPlugins.get(holder) ?? []), plugin]);
}

function pluginsOf(holder: object | null): CommentPlugin[] {
	if (!holder) return [];
	const plugins = [...pluginsOf(Object.getPrototypeOf(holder)), ...(commentPlugins.get(holder) ?? [])];
	return plugins.sort((a, b) => (a.priority || defaultPriority) - (b.priority || defaultPriority));
}

/** Lets a maker's preprocessors, and then its plugins, edit a file's comments. */
export function preprocess(maker: JsDocMaker, file: ListedFile): void {
	const runs = commentRunsOf(file);
	maker.comments = runs.map(run => run.node);
	for (const [index, edit] of maker.commentPreprocessors.entries()) {
		guarded(`comment preprocessor "${edit.name || index}"`, placeOf(file.name), () => edit.call(maker));
	}
	takeOver(runs, maker.comments);
	const plugins = pluginsOf(maker);
	for (const run of runs) {
		for (const [index, plugin] of plugins.entries()) {
			const hook = `plugin "${plugin.name ?? index}"`;
			guarded(hook, placeOf(file.name, run.line), () => plugin.execute({node: run.node, jsdocMaker: maker}));
		}
		writeBack(run, maker.lineCommentSeparator);
	}
}
