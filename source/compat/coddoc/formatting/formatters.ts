import type {Formatter as ProjectFormatter} from '../../../render/formatter.js';
import {htmlFormatter} from '../../../render/html/html.js';
import {markdownFormatter} from '../../../render/markdown/markdown.js';
import type {Formatter} from '../parse.js';
import {editedProject} from './edited-project.js';

const forTrees = (formatter: ProjectFormatter): Formatter => ({
	generate: (tree, options) =>
		formatter.generate(editedProject(tree), {templates: options?.templates, includePrivate: true}),
});

/** docwalk's Markdown and HTML. They show private symbols, as coddoc's did. */
export const formatters = {markdown: forTrees(markdownFormatter), html: forTrees(htmlFormatter)};
