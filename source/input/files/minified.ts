import fs from 'node:fs';
import {peekStats} from '../text/read-file.js';
import {isTypeScriptName} from './file-names.js';

const sampleSize = 4096;

const sample = Buffer.alloc(sampleSize);

function middleOf(file: string, size: number): string {
	try {
		const descriptor = fs.openSync(file, 'r');
		const length = fs.readSync(descriptor, sample, 0, sampleSize, Math.floor((size - sampleSize) / 2));
		fs.closeSync(descriptor);
		return sample.toString('latin1', 0, length);
	} catch {
		// Reading the file will report why.
		return '';
	}
}

/** Long lines alone are not enough: tables, embedded images and long comments have them too. */
function isDenseCode(text: string): boolean {
	if (text.split(/[\n\r]/, 12).length > 11) return false;
	const count = (part: string): number => text.split(part).length - 1;
	return count(' ') < sampleSize / 12 && count('(') > 20 && count('=') + count('{') > 20 && !text.includes('/** ');
}

/** Whether a file is minified, judging by its name or its text. */
export function isMinified(file: string): boolean {
	if (/[.-]min\.[cm]?js$/i.test(file)) return true;
	const size = isTypeScriptName(file) ? 0 : (peekStats(file)?.size ?? 0);
	return size >= sampleSize && isDenseCode(middleOf(file, size));
}
