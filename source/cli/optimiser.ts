// V8 optimises a function after a few hundred or thousand calls. In a run of a second or two that seldom pays: the
// compilers took up to a third of the processor time of a cold load. The setting holds for the whole process, so only
// the command makes it, and never the library.
import os from 'node:os';
import {setFlagsFromString} from 'node:v8';

type Threshold = {flag: string; eager: number; delayed: number};

const interruptBudget = {flag: '--interrupt-budget', eager: 67_584, delayed: 1_000_000};
const turbofan = {flag: '--invocation-count-for-turbofan', eager: 3000, delayed: 40_000};
// V8 waits for 400 calls, which code that runs once for each key takes minutes to reach.
const maglev = {flag: '--invocation-count-for-maglev', eager: 100, delayed: 3000};

/** By V8's major version, since V8 complains of a flag that it lacks. These are Node 20, 22 and 24. */
const thresholds = new Map<number, Threshold[]>([
	[11, [interruptBudget]],
	[12, [turbofan]],
	[13, [turbofan, maglev]],
]);

/** Says how soon V8 is to optimise: `delayed` leaves all but the hottest code alone, and `eager` suits a long run. */
export function setOptimiser(mode: 'eager' | 'delayed'): void {
	const flags = thresholds.get(Number.parseInt(process.versions.v8, 10));
	if (!flags) return;
	for (const threshold of flags) setFlagsFromString(`${threshold.flag}=${threshold[mode]}`);
	// With no core to spare, a collection would only wait for its helper threads.
	if (os.availableParallelism() <= 2) setFlagsFromString(`--${mode === 'delayed' ? 'no-' : ''}parallel-scavenge`);
}
