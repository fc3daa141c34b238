import {anyFormatterFor, anyFormatterNames} from '../../compat/formatter-names.js';
import {causeOf} from '../../input/text/causes.js';
import {peekStats} from '../../input/text/read-file.js';
import {UsageError} from '../../model/usage-error.js';
import type {Plugin} from '../../plugins/plugin.js';
import {importFile, moduleFileAt, placeIn} from '../../plugins/plugin-file.js';
import type {Project} from '../../project/project.js';
import type {Formatter} from '../../render/formatter.js';
import {jsonFormatter, modelJson} from '../../render/json/json.js';
import type {Task} from '../invocation.js';
import type {CommandResult} from '../lines.js';

/** A bare word is never a file: a mistyped `-f htm` must not run an `htm.js` that happens to lie here. */
const fileNamed = (name: string): string | undefined => (/[./\\]/.test(name) ? moduleFileAt(name) : undefined);

async function formatterInFile(file: string, given: string): Promise<Formatter> {
	const exported = await importFile(file, given);
	if (typeof (exported as Partial<Formatter>).generate !== 'function') {
		throw new UsageError(`${given}: a formatter must export a generate function`);
	}
	const {formatterFromModule} = await import('../../compat/formatters.js');
	return formatterFromModule(exported as Parameters<typeof formatterFromModule>[0]);
}

function unknownFormatter(name: string, plugins: Plugin[]): UsageError {
	const names = anyFormatterNames(plugins).join(', ');
	return new UsageError(`no formatter "${name}": use ${names}, or the path of a module`);
}

/** `-f`: finds the formatter before anything is read, so that a wrong name is refused at once. */
export async function prepareFormat(
	{formatter: name, templates, includePrivate}: Extract<Task, {kind: 'format'}>,
	plugins: Plugin[],
): Promise<(project: Project) => Promise<CommandResult>> {
	if (templates && !peekStats(templates)?.isDirectory())
		throw new UsageError(`${templates}: no such folder of templates`);
	const named = (await anyFormatterFor(name, plugins)) ?? (await anyFormatterFor(name.toLowerCase(), plugins));
	const file = named ? undefined : fileNamed(name);
	const formatter = file ? await formatterInFile(file, name) : named;
	if (!formatter) throw unknownFormatter(name, plugins);
	if (formatter === jsonFormatter) return async ({api}) => ({text: modelJson(api.model), exitCode: 0});
	return async project => {
		try {
			return {text: String((await formatter.generate(project, {templates, includePrivate})) ?? ''), exitCode: 0};
		} catch (error) {
			if (error instanceof UsageError) throw error;
			throw new UsageError(`formatter ${file ? placeIn(error, file, name) : name} failed: ${causeOf(error)}`);
		}
	};
}
