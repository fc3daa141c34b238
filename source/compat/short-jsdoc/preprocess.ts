import type {Comment} from '../../syntax/file-syntax.js';
import {guarded, placeOf} from '../guarded.js';
import {type AstComment, applyList, commentRunsOf, writeBack} from './comments.js';

/** Edits one comment's `value`. The lowest `priority` goes first. */
export type CommentPluginOf<Maker> = {
	name?: string;
	/** Default: 6. */
	priority?: number;
	execute(options: {node: AstComment; jsdocMaker: Maker}): void;
};

/** The part of a `JsDocMaker` that preprocessing uses. */
type Preprocessing<Maker> = {
	comments: AstComment[];
	commentPreprocessors: ((this: Maker) => void)[];
	lineCommentSeparator: string | undefined;
};

const defaultPriority = 6;

/** By maker. Those that were added to the prototype, as short-jsdoc's own are, serve every maker. */
const commentPlugins = new WeakMap<object, CommentPluginOf<object>[]>();

/** Gives a plugin to a maker, or to its prototype. */
export function addCommentPlugin(holder: object, plugin: CommentPluginOf<object>): void {
	commentPlugins.set(holder, [...(commentPlugins.get(holder) ?? []), plugin]);
}

function pluginsOf(holder: object | null): CommentPluginOf<object>[] {
	if (!holder) return [];
	const plugins = [...pluginsOf(Object.getPrototypeOf(holder)), ...(commentPlugins.get(holder) ?? [])];
	return plugins.sort((a, b) => (a.priority || defaultPriority) - (b.priority || defaultPriority));
}

/** Lets a maker's preprocessors, and then its plugins, edit the `text` of a file's comments. */
export function preprocess<Maker extends Preprocessing<Maker>>(
	maker: Maker,
	file: {name: string; text: string},
	comments: Comment[],
): void {
	const runs = commentRunsOf(comments, file.text);
	maker.comments = runs.map(run => run.node);
	for (const [index, edit] of maker.commentPreprocessors.entries()) {
		guarded(`comment preprocessor "${edit.name || index}"`, placeOf(file.name), () => edit.call(maker));
	}
	applyList(runs, maker.comments);
	const plugins = pluginsOf(maker);
	for (const run of runs) {
		for (const [index, plugin] of plugins.entries()) {
			const hook = `plugin "${plugin.name ?? index}"`;
			guarded(hook, placeOf(file.name, run.line), () => plugin.execute({node: run.node, jsdocMaker: maker}));
		}
		writeBack(run, maker.lineCommentSeparator);
	}
}
