import manifest from '../../package.json' with {type: 'json'};
import {causeOf} from '../input/text/causes.js';
import {parseFlags} from './flags.js';
import {help} from './help.js';
import {invocationOf} from './invocation.js';
import {printMessage} from './lines.js';
import {writeOutput} from './output.js';

/** Ends the process with one line. `DOCWALK_DEBUG` adds the stack, for a bug report. */
function fail(error: unknown): never {
	printMessage(causeOf(error));
	if (process.env.DOCWALK_DEBUG) console.error(error);
	process.exit(2);
}

async function main(argv: string[]): Promise<number> {
	const {paths, flags} = parseFlags(argv);
	if (flags.help || flags.version) {
		await writeOutput(flags.help ? help : `${manifest.version}\n`);
		return 0;
	}
	const invocation = invocationOf(paths, flags, process.stdout.isTTY === true);
	const {run} = await import('./run.js');
	return run(invocation);
}

/** Runs a command line, and ends the process with its exit code. */
export function start(argv: string[]): void {
	process.on('uncaughtException', fail);
	// With standard error closed or full there is nowhere left to complain.
	process.stderr.on('error', () => {});
	// Exits at once, without waiting for a plugin's timers or the last worker.
	main(argv).then(process.exit, fail);
}
