import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import Handlebars from 'handlebars';
import type {Block, Run} from '../document/text.js';
import {causeOf} from '../input/text/causes.js';
import {readText} from '../input/text/read-file.js';
import {UsageError} from '../model/usage-error.js';

/** How one format writes what a template puts between braces. */
export type Writer = {
	/** The name of its main template, and the start of the names of all its other files. */
	name: string;
	write(text: Run[] | Block[]): string;
	/** Each returns finished markup. */
	helpers: Record<string, (...values: never[]) => string>;
};

/** The path of each of a format's files, by file name. */
export type TemplateFiles = Map<string, string>;

const builtInFolder = fileURLToPath(new URL('./templates/', import.meta.url));

function filesIn(folder: string): [name: string, file: string][] {
	try {
		return fs
			.readdirSync(folder)
			.sort()
			.map(name => [name, path.join(folder, name)]);
	} catch (error) {
		throw new UsageError(`${folder}: cannot read the templates: ${causeOf(error)}`);
	}
}

/** The built-in files of a format, with those of the same name in `folder` in their place, and those that it adds. */
export function templateFiles(format: string, folder: string | undefined): TemplateFiles {
	const isOfFormat = ([name]: [string, string]): boolean =>
		new RegExp(`^${format}(?:-.+)?\\.(?:hbs|css|js)$`).test(name);
	const builtIn = filesIn(builtInFolder).filter(isOfFormat);
	if (folder === undefined) return new Map(builtIn);
	const own = filesIn(folder).filter(isOfFormat);
	if (own.length > 0) return new Map([...builtIn, ...own]);
	throw new UsageError(`${folder}: no template for ${format}, such as ${format}.hbs or ${format}-entry.hbs, is in it`);
}

/** Runs something that concerns one file, and names the file and the line in any error. */
function withFileInErrors<Result>(file: string, work: () => Result): Result {
	try {
		return work();
	} catch (error) {
		if (error instanceof UsageError) throw error;
		const {message = '', lineNumber = /error on line (\d+)/.exec(message)?.[1]} =
			error as Partial<Handlebars.Exception>;
		// A syntax error quotes the template over several lines, and gives the cause on the last.
		const cause = /\n(Expecting .*)$/.exec(message)?.[1] ?? causeOf(error).replace(/ - \d+:\d+$/, '');
		throw new UsageError(`${file}${lineNumber ? `:${lineNumber}` : ''}: ${cause}`);
	}
}

/** The text of all the files with this extension: the built-in ones, then those that the user added. */
export function joinedFiles(files: TemplateFiles, extension: string): string {
	const chosen = [...files.values()].filter(file => file.endsWith(extension));
	return chosen.map(file => withFileInErrors(file, () => readText(file))).join('\n');
}

/** Handlebars can escape only for HTML, so each `{{value}}` is made a call of the format's own writer. */
class WriterCalls extends Handlebars.Visitor {
	override MustacheStatement(node: hbs.AST.MustacheStatement): void {
		const {path: callee, params, hash, escaped, loc} = node;
		const value = params.length > 0 || hash ? {type: 'SubExpression', path: callee, params, hash, loc} : callee;
		const name = escaped ? '$escaped' : '$raw';
		const helper = {type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc};
		Object.assign(node, {path: helper, params: [value], hash: undefined, escaped: false});
	}
}

function environmentFor({write, helpers}: Writer): typeof Handlebars {
	const environment = Handlebars.create();
	const raw = (value: unknown): string => (Array.isArray(value) ? write(value) : String(value ?? ''));
	const isText = (value: unknown): boolean => !Array.isArray(value) && !(value instanceof Handlebars.SafeString);
	environment.registerHelper({
		$raw: raw,
		$escaped: (value: unknown) => (isText(value) ? write([raw(value)]) : raw(value)),
		eq: (left: unknown, right: unknown) => left === right,
	});
	for (const [name, helper] of Object.entries(helpers)) {
		// Handlebars adds its options as a last argument.
		environment.registerHelper(
			name,
			(...values) => new Handlebars.SafeString(helper(...(values.slice(0, -1) as never[]))),
		);
	}
	return environment;
}

/** Fills in the format's main template. Every template is a partial under its name without `.hbs`. */
export function renderTemplates(writer: Writer, files: TemplateFiles, data: object): string {
	const environment = environmentFor(writer);
	const partials: Record<string, Handlebars.TemplateDelegate> = Object.create(null);
	for (const [name, file] of files) {
		if (!name.endsWith('.hbs')) continue;
		const tree = withFileInErrors(file, () => environment.parseWithoutProcessing(readText(file)));
		new WriterCalls().accept(tree);
		const template = environment.compile(tree, {preventIndent: true});
		partials[name.slice(0, -'.hbs'.length)] = (context, options) =>
			withFileInErrors(file, () => template(context, options));
	}
	environment.registerPartial({...partials});
	return environment.compile(`{{> ${writer.name}}}`)(data);
}
