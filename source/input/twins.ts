import {groupBy} from '../model/grouping.js';
import {isDeclarationName, isTypeScriptName, stemOf} from './file-names.js';
import type {Skipped} from './input.js';
import {documentationIn, looksGenerated, mostlyAmong, namesIn} from './resemblance.js';

/** Whether a file holds declarations that were made from the JavaScript beside it. */
export const isGenerated = (file: string): boolean =>
	isDeclarationName(file) && looksGenerated(file, file.replace(/\.d\.([cm]?)ts$/i, '.$1js'));

/** What was written by hand goes first. Otherwise the better documented wins, and at a tie the one with types. */
function rankOf(file: string): number {
	if (isGenerated(file)) return -1;
	if (isDeclarationName(file)) return documentationIn([file]) + (/\.d\.ts$/i.test(file) ? 0.6 : 0.5);
	return isTypeScriptName(file) ? Number.MAX_SAFE_INTEGER : documentationIn([file]) + (/\.cjs$/i.test(file) ? 0 : 0.1);
}

/** Declarations describe their namesake by definition. Two files of code may share a name by chance. */
function repeats(file: string, best: string): boolean {
	if (isDeclarationName(file) !== isDeclarationName(best)) return true;
	return mostlyAmong(namesIn([best]), namesIn([file]));
}

/** The files that are another form of a file beside them, as `a.js` and `a.d.ts` are of `a.ts`. */
export function twinsAmong(files: string[]): Skipped[] {
	return [...groupBy(files, stemOf).values()].flatMap(group => {
		if (group.length === 1) return [];
		const {file: best} = group
			.map(file => ({file, rank: rankOf(file)}))
			.reduce((leader, each) => (each.rank > leader.rank ? each : leader));
		const twins = group.filter(file => file !== best && repeats(file, best));
		return twins.map(file => ({path: file, reason: 'another form of a file beside it'}));
	});
}
