import {sourcesOf} from './downloads.js';
import type {Row} from './figures.js';
import {denoDoc, docwalk, inTurns, jsdoc, type Program, type Run} from './programs.js';
import {tenfoldSources} from './tenfold.js';

const uncached = (folder: string): Program => docwalk(folder, '--no-cache', '-f', 'json');

/** A row that compares the time of two runs. */
export function timeRow(work: string, ours: Run, peer: string, theirs: Run, target?: number): Row {
	return {work, unit: 'ms', ours: ours.ms, peer, theirs: theirs.ms, target};
}

function memoryRow(work: string, ours: Run, peer: string, theirs: Run, target?: number): Row {
	return {work: `${work}, peak memory`, unit: 'MB', ours: ours.megabytes, peer, theirs: theirs.megabytes, target};
}

/** Runs a program once unmeasured, which fills its cache. */
export async function warmed(program: Program): Promise<Program> {
	await program();
	return program;
}

/** three.js with no cache, beside both peers. */
export async function* coldRows(): AsyncIterable<Row> {
	const three = sourcesOf('three');
	const work = '`--no-cache -f json`';
	const quick = await inTurns(7, {ours: uncached(three), deno: await warmed(denoDoc())});
	yield timeRow(work, quick.ours, 'deno doc', quick.deno, 1.2);
	const slow = await inTurns(3, {ours: uncached(three), jsdoc: jsdoc(three)});
	yield timeRow(work, slow.ours, 'jsdoc', slow.jsdoc);
	yield memoryRow(work, slow.ours, 'jsdoc', slow.jsdoc, 1 / 3);
}

/** three.js from the cache. */
export async function* warmRows(): AsyncIterable<Row> {
	const show = await warmed(docwalk(sourcesOf('three'), '--show', 'Mesh'));
	const {ours, deno} = await inTurns(9, {ours: show, deno: await warmed(denoDoc())});
	yield timeRow('warm `--show Mesh`', ours, 'deno doc', deno, 0.25);
}

/** Phaser is CommonJS, which deno doc does not read. */
export async function* phaserRows(): AsyncIterable<Row> {
	const phaser = sourcesOf('phaser');
	const show = await warmed(docwalk(phaser, '--show', 'Phaser.Scene'));
	const runs = await inTurns(3, {ours: uncached(phaser), show, jsdoc: jsdoc(phaser)});
	yield timeRow('Phaser, `--no-cache -f json`', runs.ours, 'jsdoc', runs.jsdoc);
	yield memoryRow('Phaser, `--no-cache -f json`', runs.ours, 'jsdoc', runs.jsdoc);
	yield timeRow('Phaser, warm `--show Phaser.Scene`', runs.show, 'jsdoc', runs.jsdoc);
}

/** Ten times three.js, beside three.js. */
export async function* tenfoldRows(): AsyncIterable<Row> {
	const [three, tenfold] = [sourcesOf('three'), tenfoldSources()];
	const cold = await inTurns(3, {ten: uncached(tenfold), one: uncached(three)});
	yield timeRow('ten times, `--no-cache -f json`', cold.ten, 'docwalk on three.js', cold.one, 11);
	yield memoryRow('ten times, `--no-cache -f json`', cold.ten, 'docwalk on three.js', cold.one, 6);
	const show = (folder: string): Promise<Program> => warmed(docwalk(folder, '--show', 'Mesh'));
	const warm = await inTurns(3, {ten: await show(tenfold), one: await show(three)});
	yield timeRow('ten times, warm `--show Mesh`', warm.ten, 'docwalk on three.js', warm.one, 11);
	yield memoryRow('ten times, warm `--show Mesh`', warm.ten, 'docwalk on three.js', warm.one, 6);
}
