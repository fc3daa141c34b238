// Measures docwalk beside its peers and prints a Markdown table. Arguments choose groups of rows by name.
// With --write, the table replaces the one in docs/performance.md.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import {coldRows, phaserRows, tenfoldRows, warmRows} from './command-rows.js';
import {nodeProgram, versions} from './downloads.js';
import {checkerKeyRows, firstPageRows} from './explorer-package-rows.js';
import {keyRows, longSessionRows, startRows, tenfoldKeyRows} from './explorer-rows.js';
import {isMissed, type Row, tableHead, tableLine} from './figures.js';
import {checkerRows, dependencySearchRows, firstLookRows} from './package-rows.js';
import {searchQualityRows} from './search-quality.js';
import {searchSpeedRows} from './search-speed.js';

const groups = new Map<string, () => AsyncIterable<Row>>([
	['first-look', firstLookRows],
	['first-page', firstPageRows],
	['checker', checkerRows],
	['checker-keys', checkerKeyRows],
	['dependency-search', dependencySearchRows],
	['cold', coldRows],
	['warm', warmRows],
	['tenfold', tenfoldRows],
	['phaser', phaserRows],
	['start', startRows],
	['keys', keyRows],
	['tenfold-keys', tenfoldKeyRows],
	['long-session', longSessionRows],
	['search', searchSpeedRows],
	['queries', searchQualityRows],
]);

function setting(): string {
	const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`;
	const memory = `${Math.round(os.totalmem() / 2 ** 30)} GB`;
	const packages = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
	return `${machine}, ${memory}, ${os.type()}, Node ${process.versions.node}; ${packages.join(', ')}.`;
}

function writeToDocs(table: string): void {
	const page = new URL('../../docs/performance.md', import.meta.url);
	const rewritten = fs.readFileSync(page, 'utf8').replace(/(?<=-->\n).*?(?=<!--)/s, () => `\n${table}\n\n`);
	fs.writeFileSync(page, rewritten);
}

/** Prints each row as soon as it is measured. */
async function measure(names: string[]): Promise<Row[]> {
	const measured: Row[] = [];
	for (const [name, rows] of groups) {
		if (names.length > 0 && !names.includes(name)) continue;
		for await (const row of rows()) {
			console.log(tableLine(row));
			measured.push(row);
		}
	}
	return measured;
}

async function run(args: string[]): Promise<number> {
	const isWriting = args.join() === '--write';
	// The quality of search does not depend on the machine, and its figure stands in docs/search.md.
	const names = isWriting ? [...groups.keys()].filter(name => name !== 'queries') : args;
	if (names.some(name => !groups.has(name))) {
		console.error(`Give --write alone, or some of these groups: ${[...groups.keys()].join(', ')}.`);
		return 2;
	}
	const head = `${setting()}\n\n${tableHead}`;
	console.log(head);
	const rows = await measure(names);
	if (isWriting) writeToDocs([head, ...rows.map(tableLine)].join('\n'));
	return rows.some(isMissed) ? 1 : 0;
}

/** Starts this script again under the Node that the targets are set for. */
function runOnNode24(): number {
	const args = [...process.execArgv, ...process.argv.slice(1)];
	return spawnSync(nodeProgram(), args, {stdio: 'inherit'}).status ?? 1;
}

process.exitCode = process.versions.node.startsWith('24.') ? await run(process.argv.slice(2)) : runOnNode24();
