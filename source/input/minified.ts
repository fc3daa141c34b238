import fs from 'node:fs';
import {isTypeScriptName} from './file-names.js';
import {peekStats} from './read-file.js';

const sampleSize = 4096;

function middleOf(file: string, size: number): string {
	const sample = Buffer.alloc(sampleSize);
	try {
		const descriptor = fs.openSync(file, 'r');
		fs.readSync(descriptor, sample, 0, sampleSize, Math.floor((size - sampleSize) / 2));
		fs.closeSync(descriptor);
	} catch {
		// Reading the file will report why.
	}
	return sample.toString('latin1');
}

/** Long lines alone are not enough: tables, embedded images and long comments have them too. */
function isDenseCode(sample: string): boolean {
	const count = (text: string): number => sample.split(text).length - 1;
	if (count('\n') + count('\r') > 10) return false;
	return count(' ') < sampleSize / 12 && count('(') > 20 && count('=') + count('{') > 20 && !sample.includes('/** ');
}

/** Whether its name or its looks say that a file is minified. */
export function isMinified(file: string): boolean {
	if (/[.-]min\.[cm]?js$/i.test(file)) return true;
	const size = isTypeScriptName(file) ? 0 : (peekStats(file)?.size ?? 0);
	return size >= sampleSize && isDenseCode(middleOf(file, size));
}
