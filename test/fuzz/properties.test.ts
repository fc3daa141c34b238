import fc from 'fast-check';
import {test} from 'vitest';
import {properties} from './properties.js';

test.each(Object.entries(properties))('%s', async (_, property) => {
	await fc.assert(property, {seed: 20_261, numRuns: 150});
});
