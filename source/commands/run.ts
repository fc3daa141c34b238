import type {Plugin} from '../annotations/plugin.js';
import {runLoad} from '../project/load.js';
import {loadPlugin} from '../project/plugin-file.js';
import type {Progress, Project} from '../project/project.js';
import type {Call, Task} from './call.js';
import {check} from './check.js';
import {type Answer, diagnosticLine, say} from './lines.js';
import {withinMemory} from './memory.js';
import {setOptimiser} from './optimiser.js';
import {checkOutput, writeOutput} from './output.js';
import {withProgress} from './progress.js';

type Command = (project: Project) => Answer | Promise<Answer>;

const errorsNamed = 3;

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

/** Does what a call asks, and gives the exit code. */
export async function run(call: Call): Promise<number> {
	const {task, inputs, options, output} = call;
	checkOutput(output);
	const plugins: Plugin[] = [];
	for (const file of call.pluginFiles) plugins.push(await loadPlugin(file));
	const isLazy = task.kind === 'explore' || task.kind === 'show' || task.kind === 'check';
	const load = (onProgress?: (progress: Progress) => void, asked?: AbortSignal): Promise<Project> => {
		// Not sooner: code that is loaded after this cannot use its saved bytecode.
		setOptimiser('patient');
		const request = (signal: AbortSignal) => ({
			input: inputs,
			options: {...options, plugins, onProgress, signal},
			isLazy,
		});
		return withinMemory(signal => runLoad(request(signal)), asked);
	};

	if (task.kind === 'explore') {
		const {explore} = await import('../explorer/explore.js');
		// A sitting is long enough for optimised code to pay, once the first page is drawn.
		const relax = (): unknown => setTimeout(setOptimiser, 1000, 'usual');
		return explore({load: (...args) => load(...args).finally(relax), at: task.at, mouse: task.mouse});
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
