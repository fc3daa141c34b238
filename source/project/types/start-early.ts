import fs from 'node:fs';
import path from 'node:path';
import {isTypeScriptName} from '../../input/files/file-names.js';

/** A package with a smaller entry file, and fewer files beside that, is read before the checker could start. */
const minEntryBytes = 20_000;
const minNeighbours = 8;

/**
 * Starts the checker on a large typed package while that is read for the first time, since its first page will most
 * likely need it. If no question comes, the checker keeps nobody waiting.
 */
export function startCheckerEarly(entry: string): void {
	if (!isTypeScriptName(entry)) return;
	const start = async (): Promise<void> => {
		const root = path.dirname(entry);
		if (fs.statSync(entry).size < minEntryBytes && fs.readdirSync(root).length < minNeighbours) return;
		const {checker} = await import('../../checker/checker.js');
		checker.prepare({root, entry, files: []});
	};
	// Whatever is wrong shows again, with its reason, when a question is asked.
	start().catch(() => {});
}
