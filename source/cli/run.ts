import {needsPairs} from '../compat/needs-pairs.js';
import type {Need} from '../model/packages/import-paths.js';
import type {Plugin} from '../plugins/plugin.js';
import {loadPlugin} from '../plugins/plugin-file.js';
import {runLoad} from '../project/load.js';
import {allowBlocking} from '../project/parsing/limits.js';
import type {Progress, Project} from '../project/project.js';
import {dependencyQueryOf} from '../search/dependencies/query.js';
import {check} from './commands/check.js';
import {fetchInput} from './fetch-input.js';
import type {Invocation, Task} from './invocation.js';
import {type CommandResult, diagnosticLine, printMessage} from './lines.js';
import {withinMemory} from './memory.js';
import {setOptimiser} from './optimiser.js';
import {checkOutput, writeOutput} from './output.js';
import {withProgress} from './progress.js';

type Load = (onProgress?: (progress: Progress) => void, signal?: AbortSignal) => Promise<Project>;
type Command = (project: Project) => CommandResult | Promise<CommandResult>;

const maxErrorsNamed = 3;
const noSourcesHint = `no source files here; name a dependency, or search them all with --search 'dep: NAME'`;
const firstPageMilliseconds = 1000;

/** Each command's code is loaded only when it is the one asked for. */
async function commandFor(
	task: Exclude<Task, {kind: 'explore'}>,
	invocation: Invocation,
	plugins: Plugin[],
): Promise<Command> {
	switch (task.kind) {
		case 'check':
			return check;
		case 'format':
			return (await import('./commands/format.js')).prepareFormat(task, plugins);
		case 'search': {
			const rest = dependencyQueryOf(task.query);
			if (rest !== undefined) {
				const {searchInDependencies} = await import('./commands/search-dependencies.js');
				return project => searchInDependencies(project, rest);
			}
			const {search} = await import('./commands/search.js');
			return project => search(project, task.query);
		}
		case 'uses': {
			const {uses} = await import('./commands/uses.js');
			return project => uses(project, task.symbol);
		}
		case 'show': {
			const {show} = await import('./commands/show.js');
			return project => show(project, task, !invocation.output && process.stdout.isTTY === true);
		}
	}
}

/** Names the files that could not be read, so that the user knows that the result is incomplete. */
function mentionErrors(project: Project): void {
	const errors = project.api.model.diagnostics.filter(({severity}) => severity === 'error');
	for (const error of errors.slice(0, maxErrorsNamed)) printMessage(diagnosticLine(error).trimEnd());
	if (errors.length > maxErrorsNamed)
		printMessage(`and ${errors.length - maxErrorsNamed} more; --check lists them all`);
}

const isAboutDependencies = (task: Task): boolean =>
	task.kind === 'uses' || (task.kind === 'search' && dependencyQueryOf(task.query) !== undefined);

/** What must be read of a package before the task can begin. */
function needOf(task: Task): Need {
	if (task.kind === 'show' || task.kind === 'uses') return {kind: 'name', name: task.symbol};
	if (task.kind === 'explore') return task.at ? {kind: 'name', name: task.at} : {kind: 'overview'};
	return {kind: 'everything'};
}

function loaderFor({task, inputs, options}: Invocation, plugins: Plugin[]): Load {
	const isLazy = task.kind === 'search' ? dependencyQueryOf(task.query) !== undefined : task.kind !== 'format';
	const need = needOf(task);
	const willShowPage = need.kind === 'name';
	const keepPairs = task.kind === 'format' && needsPairs(task.formatter);
	return (onProgress, asked) => {
		setOptimiser('delayed');
		const load = async (signal: AbortSignal): Promise<Project> =>
			runLoad({
				...(await fetchInput(inputs, {...options, plugins, keepPairs, onProgress, signal})),
				isLazy,
				need,
				willShowPage,
			});
		return withinMemory(load, asked);
	};
}

/** The explorer runs long enough to gain from optimised code, once its first page is drawn. */
function optimiseSoon(): void {
	setTimeout(setOptimiser, firstPageMilliseconds, 'eager');
}

/** Does what a command line asks, and gives the exit code. */
export async function run(invocation: Invocation): Promise<number> {
	const {task, output} = invocation;
	checkOutput(output);
	const plugins: Plugin[] = [];
	for (const file of invocation.pluginFiles) plugins.push(await loadPlugin(file));
	const load = loaderFor(invocation, plugins);

	if (task.kind === 'explore') {
		const {explore} = await import('../explorer/explore.js');
		return explore({load: (...args) => load(...args).finally(optimiseSoon), at: task.at, mouse: task.mouse});
	}

	allowBlocking();
	const command = await commandFor(task, invocation, plugins);
	const project = await withProgress(load);
	if (task.kind !== 'check') mentionErrors(project);
	if (project.files.length === 0 && !isAboutDependencies(task)) printMessage(noSourcesHint);
	const {text, exitCode, message} = await command(project);
	if (message) printMessage(message);
	// A page or a match that was not found is a failed run, which leaves an output file as it was.
	await writeOutput(text, message ? undefined : output);
	return exitCode;
}
