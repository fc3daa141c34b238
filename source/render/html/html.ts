import {createHash} from 'node:crypto';
import type {Formatter} from '../formatter.js';
import {manualOf} from '../manual/manual.js';
import {joinedFiles, renderTemplates, templateFiles, type Writer} from '../templates.js';
import {writeHtml} from './write.js';

const signatureWidth = 92;

const writer: Writer = {
	name: 'html',
	write: writeHtml,
	helpers: {link: (text: unknown, anchor?: string) => writeHtml([{kind: 'link', anchor, runs: [String(text)]}])},
};

/** One page that needs no other file and no server. */
export const htmlFormatter: Formatter = {
	generate(project, {templates, includePrivate = false} = {}) {
		const files = templateFiles(writer.name, templates);
		const [style, script] = [joinedFiles(files, '.css'), joinedFiles(files, '.js')];
		// With this in its security policy, the page runs its own script and no other.
		const scriptHash = `sha256-${createHash('sha256').update(script).digest('base64')}`;
		const manual = manualOf(project, includePrivate, signatureWidth);
		return renderTemplates(writer, files, {...manual, style, script, scriptHash});
	},
};
