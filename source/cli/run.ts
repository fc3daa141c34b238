import type {Plugin} from '../plugins/plugin.js';
import {loadPlugin} from '../plugins/plugin-file.js';
import {runLoad} from '../project/load.js';
import type {Progress, Project} from '../project/project.js';
import type {Call, Task} from './call.js';
import {check} from './check.js';
import {type Answer, diagnosticLine, say} from './lines.js';
import {withinMemory} from './memory.js';
import {setOptimiser} from './optimiser.js';
import {checkOutput, writeOutput} from './output.js';
import {withProgress} from './progress.js';

type Load = (onProgress?: (progress: Progress) => void, signal?: AbortSignal) => Promise<Project>;
type Command = (project: Project) => Answer | Promise<Answer>;

const errorsNamed = 3;
const firstPageMilliseconds = 1000;

/** Each command's code is loaded only when it is the one asked for. */
async function commandFor(task: Exclude<Task, {kind: 'explore'}>, call: Call, plugins: Plugin[]): Promise<Command> {
	switch (task.kind) {
		case 'check':
			return check;
		case 'format':
			return (await import('./format.js')).prepareFormat(task, plugins);
		case 'search': {
			const {search} = await import('./search.js');
			return project => search(project, task.query);
		}
		case 'show': {
			const {show} = await import('./show.js');
			return project => show(project, task.symbol, !call.output && process.stdout.isTTY === true);
		}
	}
}

/** A result that lacks something must not pass for a whole one. */
function mentionErrors(project: Project): void {
	const errors = project.api.model.diagnostics.filter(({severity}) => severity === 'error');
	for (const error of errors.slice(0, errorsNamed)) say(diagnosticLine(error).trimEnd());
	if (errors.length > errorsNamed) say(`and ${errors.length - errorsNamed} more; --check lists them all`);
}

function loaderFor({task, inputs, options}: Call, plugins: Plugin[]): Load {
	const isLazy = task.kind === 'explore' || task.kind === 'show' || task.kind === 'check';
	return (onProgress, asked) => {
		// Not sooner: code that is loaded after this cannot use its saved bytecode.
		setOptimiser('patient');
		const load = (signal: AbortSignal): Promise<Project> =>
			runLoad({input: inputs, options: {...options, plugins, onProgress, signal}, isLazy});
		return withinMemory(load, asked);
	};
}

/** A sitting is long enough for optimised code to pay, once its first page is drawn. */
function optimiseSoon(): void {
	setTimeout(setOptimiser, firstPageMilliseconds, 'usual');
}

/** Does what a call asks, and gives the exit code. */
export async function run(call: Call): Promise<number> {
	const {task, output} = call;
	checkOutput(output);
	const plugins: Plugin[] = [];
	for (const file of call.pluginFiles) plugins.push(await loadPlugin(file));
	const load = loaderFor(call, plugins);

	if (task.kind === 'explore') {
		const {explore} = await import('../explorer/explore.js');
		return explore({load: (...args) => load(...args).finally(optimiseSoon), at: task.at, mouse: task.mouse});
	}

	const command = await commandFor(task, call, plugins);
	const project = await withProgress(load);
	if (task.kind !== 'check') mentionErrors(project);
	const {text, exitCode, message} = await command(project);
	if (message) say(message);
	// A page or a match that was not found is a failed run, which leaves an output file as it was.
	await writeOutput(text, message ? undefined : output);
	return exitCode;
}
