import fs from 'node:fs';
import path from 'node:path';
import {causeOf} from '../input/text/causes.js';
import {peekStats} from '../input/text/read-file.js';
import {UsageError} from '../model/usage-error.js';
import {replaceFile} from '../project/cache/replace-file.js';
import type {Invocation} from './invocation.js';
import type {Text} from './lines.js';

const standardOutput = /^\/(?:dev\/stdout|(?:dev|proc\/self)\/fd\/1)$/;
const openDescriptor = /^\/(?:dev\/stderr|(?:dev|proc\/self)\/fd\/\d+)$/;

function writeAll(descriptor: number, pieces: Iterable<string>): void {
	for (const piece of pieces) fs.writeFileSync(descriptor, piece);
}

async function writeToStandardOutput(pieces: Iterable<string>): Promise<void> {
	// Node's stream for a file takes a short write, as on a nearly full disk, for a whole one.
	if (fs.fstatSync(1).isFile()) return writeAll(1, pieces);
	// The callback below is told of each error too.
	process.stdout.on('error', () => {});
	for (const piece of pieces) {
		await new Promise<void>((resolve, reject) => {
			process.stdout.write(piece, error => (error ? reject(error) : resolve()));
		});
	}
}

/** A device or a pipe is written in place. A file is replaced in one step, through its link and with its mode. */
function writeToFile(file: string, pieces: Iterable<string>): void {
	const stats = peekStats(file);
	if (!stats) {
		replaceFile(file, pieces);
	} else if (stats.isFile() && !openDescriptor.test(file)) {
		fs.accessSync(file, fs.constants.W_OK);
		replaceFile(fs.realpathSync(file), pieces, stats.mode);
	} else {
		writeAll(fs.openSync(file, 'a'), pieces);
	}
}

/** Refuses, before any work is done, an output that can never be written. */
export function checkOutput(output: Invocation['output']): void {
	if (!output) return;
	const folder = path.dirname(output.file);
	if (peekStats(output.file)?.isDirectory()) throw new UsageError(`cannot write ${output.file}: it is a folder`);
	if (output.makeFolder || peekStats(folder)?.isDirectory()) return;
	throw new UsageError(`cannot write ${output.file}: there is no folder ${folder}`);
}

/** Writes a result to a file or to standard output. A reader that has closed its pipe has all that it wanted. */
export async function writeOutput(text: Text, output?: Invocation['output']): Promise<void> {
	const pieces = typeof text === 'string' ? [text] : text;
	try {
		if (output?.makeFolder) fs.mkdirSync(path.dirname(output.file), {recursive: true});
		if (output && !standardOutput.test(output.file)) writeToFile(output.file, pieces);
		else await writeToStandardOutput(pieces);
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
		throw new UsageError(`cannot write ${output?.file ?? 'to standard output'}: ${causeOf(error)}`);
	}
}
