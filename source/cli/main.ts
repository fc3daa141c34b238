import {causeOf} from '../input/text/causes.js';
import {callOf} from './call.js';
import {parseFlags} from './flags.js';
import {help} from './help.js';
import {say} from './lines.js';
import {writeOutput} from './output.js';

/** Ends the process with one line. `DOCWALK_DEBUG` adds the stack, for a bug report. */
export function fail(error: unknown): never {
	say(causeOf(error));
	if (process.env.DOCWALK_DEBUG) console.error(error);
	process.exit(2);
}

/** Runs a command line, and gives the exit code. */
export async function main(argv: string[], version: string): Promise<number> {
	const {paths, flags} = parseFlags(argv);
	if (flags.help || flags.version) {
		await writeOutput(flags.help ? help : `${version}\n`);
		return 0;
	}
	const call = callOf(paths, flags, process.stdout.isTTY === true);
	const {run} = await import('./run.js');
	return run(call);
}
