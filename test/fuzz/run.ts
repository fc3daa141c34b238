// npm run fuzz -- [--seconds 60] [--seed N] [--only WORDS]: tries each property on fresh inputs for that long.
import {parseArgs} from 'node:util';
import fc from 'fast-check';
import {properties} from './properties.js';

const {values} = parseArgs({
	options: {
		seconds: {type: 'string', default: '60'},
		seed: {type: 'string', default: String(Date.now() % 2 ** 31)},
		only: {type: 'string', default: ''},
	},
});

/** Syntax trees are freed only when the event loop turns, so the runs come in batches. */
const runsInBatch = 200;

async function tryOut(property): Promise<{runs: number; failure?: string}> {
	const deadline = Date.now() + Number(values.seconds) * 1000;
	let runs = 0;
	for (let seed = Number(values.seed); Date.now() < deadline; seed++) {
		const result = await fc.check(property, {seed, numRuns: runsInBatch});
		runs += result.numRuns;
		if (result.failed) return {runs, failure: `${fc.defaultReportMessage(result)}\n${result.errorInstance?.stack}`};
		await new Promise(setImmediate);
	}
	return {runs};
}

console.log(`seed ${values.seed}`);
for (const [title, property] of Object.entries(properties)) {
	if (!title.includes(values.only)) continue;
	const {runs, failure} = await tryOut(property);
	console.log(`${failure ? 'FAILED' : 'held'} after ${runs} runs: ${title}`);
	if (failure) {
		console.log(failure);
		process.exitCode = 1;
	}
}
