// Measures docwalk beside its peers and prints a Markdown table. Arguments choose groups of rows by name.
import os from 'node:os';
import {coldRows, phaserRows, tenfoldRows, warmRows} from './command-rows.js';
import {versions} from './downloads.js';
import {keyRows, sittingRows, startRows, tenfoldKeyRows} from './explorer-rows.js';
import {isMissed, type Row, tableHead, tableLine} from './figures.js';
import {searchQualityRows} from './search-quality.js';
import {searchSpeedRows} from './search-speed.js';

const groups = new Map<string, () => AsyncIterable<Row>>([
	['cold', coldRows],
	['warm', warmRows],
	['tenfold', tenfoldRows],
	['phaser', phaserRows],
	['start', startRows],
	['keys', keyRows],
	['tenfold-keys', tenfoldKeyRows],
	['sitting', sittingRows],
	['search', searchSpeedRows],
	['queries', searchQualityRows],
]);

function setting(): string {
	const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`;
	const memory = `${Math.round(os.totalmem() / 2 ** 30)} GB`;
	const packages = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
	return `${machine}, ${memory}, ${os.type()}, Node ${process.versions.node}; ${packages.join(', ')}.`;
}

async function run(names: string[]): Promise<number> {
	const unknown = names.find(name => !groups.has(name));
	if (unknown) {
		console.error(`No rows are called "${unknown}": choose among ${[...groups.keys()].join(', ')}.`);
		return 2;
	}
	console.log(`${setting()}\n\n${tableHead}`);
	let hasMissed = false;
	for (const [name, rows] of groups) {
		if (names.length > 0 && !names.includes(name)) continue;
		for await (const row of rows()) {
			console.log(tableLine(row));
			hasMissed ||= isMissed(row);
		}
	}
	return hasMissed ? 1 : 0;
}

process.exitCode = await run(process.argv.slice(2));
