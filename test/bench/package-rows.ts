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

/** Two pages of one package from the cache: one whose members the checker worked out, and one with nothing to work out. */
export async function* checkerRows(): AsyncIterable<Row> {
	const show = (symbol: string) => warmed(docwalkIn(projectWith('zod'), 'zod', '--show', symbol));
	const {checked, plain} = await inTurns(15, {checked: await show('ZodString'), plain: await show('regexes.email')});
	yield timeRow('warm `zod --show ZodString`, which needed the checker', checked, 'a page that did not', plain, 1.2);
}

/** A search of all that an application depends on, from the cache. */
export async function* dependencySearchRows(): AsyncIterable<Row> {
	const cwd = application({hasDependencies: true});
	const search = await warmed(docwalkIn(cwd, '--search', 'dep: debounce'));
	const show = await warmed(docwalkIn(cwd, 'commander', '--show', 'Command'));
	const runs = await inTurns(9, {search, show});
	yield timeRow("warm `--search 'dep: debounce'`", runs.search, 'warm `commander --show Command`', runs.show, 3);
}
