import type {Project} from '../project/project.js';

/** What a formatter is told besides the project. */
export type FormatOptions = {
	/** A folder of Handlebars templates, each of which replaces the built-in one of its name. */
	templates?: string;
	/** Whether `markdown` and `html` show private symbols too. Default: false. */
	includePrivate?: boolean;
};

/** Turns a project into the text of one file. */
export type Formatter = {
	/** Shows types as they are written, and never starts the checker. */
	generate(project: Project, options?: FormatOptions): string;
	/** The same with types worked out, in the formats that show those. */
	generateWithTypes?(project: Project, options?: FormatOptions): Promise<string>;
};

/** A formatter whose result may be a promise. */
export type AsyncFormatter = {generate(project: Project, options?: FormatOptions): string | Promise<string>};
