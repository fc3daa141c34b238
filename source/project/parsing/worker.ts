// A worker thread: parses the files of each job that no other thread has taken, in order.
import {parentPort} from 'node:worker_threads';
import {Pacer} from '../../model/steps.js';
import type {Plugin} from '../../plugins/plugin.js';
import {Claims} from './claims.js';
import {parseFile} from './parse-file.js';
import type {WorkerJob, WorkerReply, WorkerRequest} from './workers.js';

const reply = (message: WorkerReply): void => parentPort?.postMessage(message);

async function run(id: number, {root, files, options, pluginFiles, slots, thread}: WorkerJob): Promise<void> {
	const plugins: Plugin[] = [];
	for (const file of pluginFiles) plugins.push(await (await import('../../plugins/plugin-file.js')).loadPlugin(file));
	const claims = new Claims(slots);
	const pacer = new Pacer();
	for (const [index, file] of files.entries()) {
		if (!claims.take(index, thread)) continue;
		reply({id, parsed: parseFile(root, file, {...options, plugins})});
		if (pacer.isDue) await pacer.pause();
	}
	reply({id});
}

parentPort?.on('message', ({id, job}: WorkerRequest) => (job ? run(id, job) : parentPort?.close()));
