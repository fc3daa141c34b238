// V8 optimises a function after a few thousand calls. In a run of a second or two that never pays: the compiler took
// over a third of the processor time of a cold load. The setting holds for the whole process, so only the command
// makes it, and never the library.
import os from 'node:os';
import {setFlagsFromString} from 'node:v8';

type Threshold = {flag: string; usual: number; delayed: number};

/** By V8's major version, since V8 complains of a flag that it lacks. Later ones have a cheap compiler for short runs. */
const thresholds = new Map<number, Threshold>([
	[11, {flag: '--interrupt-budget', usual: 67_584, delayed: 1_000_000}],
	[12, {flag: '--invocation-count-for-turbofan', usual: 3000, delayed: 40_000}],
]);

/** Says how soon V8 is to optimise: `delayed` leaves all but the hottest code alone. */
export function setOptimiser(mode: 'usual' | 'delayed'): void {
	const threshold = thresholds.get(Number.parseInt(process.versions.v8, 10));
	if (!threshold) return;
	setFlagsFromString(`${threshold.flag}=${threshold[mode]}`);
	// With no core to spare, a collection would only wait for its helper threads.
	if (os.availableParallelism() <= 2) setFlagsFromString(`--${mode === 'delayed' ? 'no-' : ''}parallel-scavenge`);
}
