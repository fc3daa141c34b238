import path from 'node:path';
import {timeRow, warmed} from './command-rows.js';
import {application, downloaded, projectWith} from './downloads.js';
import type {Row} from './figures.js';
import {peakWithChildren} from './process-memory.js';
import {cliFile, denoDocOf, docwalkIn, inTurns} from './programs.js';

const firstQuestions = [
	{name: 'effect', symbol: 'Effect.map', entry: 'dist/index.d.ts', target: 1.2},
	{name: 'playwright-core', symbol: 'Page.click', entry: 'index.d.ts', target: 3},
	{name: 'zod', symbol: 'treeifyError', entry: 'index.d.ts', target: 1},
] as const;

/** One question about a package that docwalk has never read. */
export async function* firstLookRows(): AsyncIterable<Row> {
	for (const {name, symbol, entry, target} of firstQuestions) {
		const cwd = projectWith(name);
		const args = [name, '--no-cache', '--show', symbol];
		const peer = await warmed(denoDocOf(symbol, path.join(downloaded(name), entry), cwd));
		const {ours, deno} = await inTurns(9, {ours: docwalkIn(cwd, ...args), deno: peer});
		const work = `no cache, \`${name} --show ${symbol}\``;
		yield timeRow(work, ours, 'deno doc', deno, target);
		if (process.platform !== 'linux') continue;
		const {own, children} = await peakWithChildren([cliFile, ...args], cwd);
		yield {
			work: `${work}, peak memory with the checker`,
			unit: 'MB',
			ours: own + children,
			peer: 'docwalk alone',
			theirs: own,
		};
	}
}

/** Pages of zod from the cache. A long page takes longer to lay out, so the target is for pages of like length. */
export async function* checkerRows(): AsyncIterable<Row> {
	const show = (...args: string[]) => warmed(docwalkIn(projectWith('zod'), 'zod', '--show', ...args));
	const runs = await inTurns(15, {
		short: await show('treeifyError'),
		shortPlain: await show('regexes.email'),
		long: await show('ZodString'),
		longPlain: await show('ZodString', '--written'),
	});
	const work = (symbol: string): string => `warm \`zod --show ${symbol}\`, which needed the checker`;
	yield timeRow(work('treeifyError'), runs.short, '`regexes.email`, which did not', runs.shortPlain, 1.2);
	yield timeRow(work('ZodString'), runs.long, 'the same with `--written`', runs.longPlain, 1.2);
	yield timeRow(work('ZodString'), runs.long, '`regexes.email`, a much shorter page', runs.shortPlain);
}

/** A search of all that an application depends on, from the cache. */
export async function* dependencySearchRows(): AsyncIterable<Row> {
	const cwd = application({hasDependencies: true});
	const search = await warmed(docwalkIn(cwd, '--search', 'dep: useQuery'));
	const show = await warmed(docwalkIn(cwd, 'commander', '--show', 'Command'));
	const runs = await inTurns(9, {search, show});
	yield timeRow("warm `--search 'dep: useQuery'`", runs.search, 'warm `commander --show Command`', runs.show, 3);
}
