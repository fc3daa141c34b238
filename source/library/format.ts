import {anyFormatterFor, anyFormatterNames} from '../compat/formatter-names.js';
import {UsageError} from '../model/usage-error.js';
import type {Project} from '../project/project.js';
import type {FormatOptions} from '../render/formatter.js';
import {pluginsOf} from './projects.js';

/** The project as `json`, `markdown`, `html`, `ast` or `tree`, or in a format from one of its plugins. */
export async function format(project: Project, name: string, options: FormatOptions = {}): Promise<string> {
	const plugins = pluginsOf(project);
	const formatter = await anyFormatterFor(name, plugins);
	if (!formatter) throw new UsageError(`no formatter "${name}": use ${anyFormatterNames(plugins).join(', ')}`);
	return formatter.generate(project, options);
}
