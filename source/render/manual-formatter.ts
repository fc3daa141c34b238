import {ManualContents} from '../document/manual/contents.js';
import {askForManual} from '../document/manual/manual.js';
import type {Project} from '../project/project.js';
import type {FormatOptions, Formatter} from './formatter.js';
import {type TemplateFiles, templateFiles} from './templates.js';

/** The formatter of a format that writes the whole project as a manual, from the templates under its name. */
export function manualFormatter(
	name: string,
	write: (contents: ManualContents, files: TemplateFiles) => string,
): Formatter {
	const contentsOf = (project: Project, {includePrivate = false}: FormatOptions, showsWritten: boolean) =>
		new ManualContents({
			project,
			showsInherited: true,
			showsPrivate: includePrivate,
			isInteractive: false,
			showsWritten,
		});
	return {
		generate: (project, options = {}) =>
			write(contentsOf(project, options, true), templateFiles(name, options.templates)),
		async generateWithTypes(project, options = {}) {
			const files = templateFiles(name, options.templates);
			const contents = contentsOf(project, options, false);
			await askForManual(contents);
			return write(contents, files);
		},
	};
}
