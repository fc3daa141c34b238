import path from 'node:path';
import {pathsMentionedIn} from '../input/files/text-heuristics.js';
import {type Locate, targetOf} from '../input/imports/module-files.js';

/** The entry files and all that they import by a relative path, directly or not. */
export function reachableFiles(entryFiles: string[], locate: Locate): string[] {
	const reached = new Set(entryFiles);
	for (const file of reached) {
		for (const mentioned of pathsMentionedIn(file)) {
			const next = locate(targetOf(path.dirname(file), mentioned));
			if (next) reached.add(next);
		}
	}
	return [...reached];
}
