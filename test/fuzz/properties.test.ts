import fc from 'fast-check';
import {test} from 'vitest';
import {properties} from './properties.js';

/** Markdown and HTML have the checker load a new program in every run. */
const timeout = 300_000;

test.each(Object.entries(properties))('%s', {timeout}, async (_, property) => {
	await fc.assert(property, {seed: 20_261, numRuns: 150});
});
