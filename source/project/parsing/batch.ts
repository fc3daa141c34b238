import type {ReadOptions} from '../../declarations/facts.js';
import type {Diagnostic} from '../../model/symbol.js';

/** One file's facts as JSON, with the digest of the bytes that gave them; or why there are none. */
export type Parsed = {file: string; digest: string; json: string} | {file: string; problem: Diagnostic};

/** Files to be parsed, in any order and on any thread. */
export type Batch = {root: string; files: string[]; options: ReadOptions; accept(parsed: Parsed): void};
