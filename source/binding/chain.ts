import {type NamePath, wholeModule} from '../syntax/file-syntax.js';
import type {Referent} from './entity.js';
import type {Report} from './report.js';
import type {Meaning, Part} from './scope.js';

/** How many imports, exports and aliases one name may pass through. */
export const longestChain = 200;

/** How many links may be tried for one name, dead ends included. */
const mostEffort = 5000;

type Link = Meaning | Part;

/** The exports and aliases that a name is being followed through. It ends cycles, and reports them. */
export class Chain {
	readonly #report: Report;
	/** Each with the rest of the path that it was taken for. */
	readonly #taken: {link: Link; rest: string}[] = [];
	#effort = 0;

	constructor(report: Report) {
		this.#report = report;
	}

	has(link: Link): boolean {
		return this.#taken.some(each => each.link === link);
	}

	/** Follows one link, unless the chain has come back to it or grown too long. */
	take(link: Link, path: NamePath, follow: () => Referent[]): Referent[] {
		const rest = path.join('.');
		this.#effort = this.#taken.length === 0 ? 0 : this.#effort + 1;
		const isCycle = this.#taken.some(each => each.link === link && each.rest === rest);
		if (isCycle || this.#taken.length >= longestChain || this.#effort > mostEffort) {
			this.#reportEnd(link, isCycle);
			return [];
		}
		this.#taken.push({link, rest});
		const found = follow();
		this.#taken.pop();
		return found;
	}

	#reportEnd(link: Link, isCycle: boolean): void {
		if (!('path' in link)) return;
		const name = link.path.at(-1);
		const what = name === wholeModule ? 'the module' : `"${name}"`;
		const at = {file: link.scope.facts.file, line: link.line ?? 1};
		if (isCycle) this.#report.warn(at, 'export-cycle', `${what} is re-exported in a cycle, and declared nowhere`);
		else this.#report.warn(at, 'too-deep', `${what} passes through more than ${longestChain} imports and exports`);
	}
}
