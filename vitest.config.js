import {defineConfig} from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.{ts,tsx}'],
		// Generous, because tests of the built program share small machines; no test measures speed.
		testTimeout: 60_000,
		hookTimeout: 120_000,
	},
});
