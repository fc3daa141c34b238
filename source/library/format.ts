import {anyFormatterFor, anyFormatterNames} from '../compat/formatter-names.js';
import type {FormatOptions} from '../formats/formatter.js';
import {causeOf} from '../input/causes.js';
import {UsageError} from '../model/usage-error.js';
import type {Project} from '../project/project.js';
import {pluginsOf} from './projects.js';

/** The project as `json`, `markdown`, `html`, `ast` or `tree`, or in a format from one of its plugins. */
export async function format(project: Project, name: string, options: FormatOptions = {}): Promise<string> {
	const plugins = pluginsOf(project);
	const formatter = await anyFormatterFor(name, plugins);
	if (!formatter) throw new UsageError(`no formatter "${name}": use ${anyFormatterNames(plugins).join(', ')}`);
	try {
		return await formatter.generate(project, options);
	} catch (error) {
		const plugin = plugins.findLast(each => each.formatters?.[name] === formatter);
		if (!plugin) throw error;
		throw new Error(`plugin "${plugin.name}" failed in its formatter "${name}": ${causeOf(error)}`, {cause: error});
	}
}
