import {type NamePath, wholeModule} from '../../syntax/file-syntax.js';
import type {Referent} from '../entity.js';
import type {Report} from '../report.js';
import type {Binding, ScopedDraft} from '../scope.js';

/** How many imports, exports and aliases one name may pass through. */
export const maxChainLength = 200;

/** How many hops may be tried for one name, dead ends included. */
const maxAttempts = 5000;

/** An export or an alias that leads on to another name. */
type Hop = Binding | ScopedDraft;

/** Tracks the exports and aliases that a name is being followed through, to stop at a cycle and report it. */
export class CycleGuard {
	readonly #report: Report;
	/** A hop may be taken twice without a cycle, if the rest of the path differs. */
	readonly #stack: {hop: Hop; rest: string}[] = [];
	#attempts = 0;

	constructor(report: Report) {
		this.#report = report;
	}

	isFollowing(hop: Hop): boolean {
		return this.#stack.some(each => each.hop === hop);
	}

	/** Calls `follow`, unless the chain has come back to this hop or grown too long. */
	through(hop: Hop, path: NamePath, follow: () => Referent[]): Referent[] {
		const rest = path.join('.');
		this.#attempts = this.#stack.length === 0 ? 0 : this.#attempts + 1;
		const isCycle = this.#stack.some(each => each.hop === hop && each.rest === rest);
		if (isCycle || this.#stack.length >= maxChainLength || this.#attempts > maxAttempts) {
			this.#reportStop(hop, isCycle);
			return [];
		}
		this.#stack.push({hop, rest});
		const found = follow();
		this.#stack.pop();
		return found;
	}

	/** Only exports are reported here. A cycle of aliases is reported when they are resolved. */
	#reportStop(hop: Hop, isCycle: boolean): void {
		if ('kind' in hop || !('path' in hop)) return;
		const name = hop.path.at(-1);
		const what = name === wholeModule ? 'the module' : `"${name}"`;
		const at = {file: hop.scope.facts.file, line: hop.line ?? 1};
		if (isCycle) this.#report.warn(at, 'export-cycle', `${what} is re-exported in a cycle, and declared nowhere`);
		else this.#report.warn(at, 'too-deep', `${what} passes through more than ${maxChainLength} imports and exports`);
	}
}
