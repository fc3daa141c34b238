// A worker thread: parses the files of a batch that no other thread has taken, largest first.
import {parentPort, workerData} from 'node:worker_threads';
import {Pacer} from '../../model/steps.js';
import {Claims} from '../claims.js';
import {parseFile} from './parse-file.js';
import type {WorkerJob} from './workers.js';

const {root, files, options, slots, thread}: WorkerJob = workerData;
const claims = new Claims(slots);
const pacer = new Pacer();

for (const [index, file] of files.entries()) {
	if (!claims.take(index, thread)) continue;
	parentPort?.postMessage(parseFile(root, file, options));
	if (pacer.isDue) await pacer.pause();
}
