import type {Failure} from '../answer.js';
import type {FileStamps} from '../programs/file-stamps.js';
import type {DeclarationPlace, Question} from '../question.js';

/** The code that questions are about. Every path is absolute. */
export type CheckerInput = {
	root: string;
	/** For a package that was opened by name: its main types file. */
	entry?: string;
	/** For a folder: its own files. */
	files: string[];
	/** For sources that are not on disk: each file's text. */
	texts?: Record<string, string>;
};

/** One piece of work. */
export type CheckerTask =
	/** To describe what a question leads to, or to list its uses in the input's files. */
	| {kind: 'describe' | 'uses'; question: Question}
	/** To print what each of many declarations returns or holds. */
	| {kind: 'results'; places: DeclarationPlace[]};

/** What docwalk sends to the worker. With no tasks, it only has the input's program made ready. */
export type TaskBatch = {input: CheckerInput; tasks: (CheckerTask & {id: number})[]};

/** An `Outcome` as JSON, which is how it is cached, and the files that it depends on where those are known. */
export type TaskResult = {json: string; stamps?: FileStamps};

/** What the worker sends back. A program's stamps are sent once, before the first result that names their digest. */
export type WorkerMessage =
	| {kind: 'started'; pid: number}
	| {kind: 'stamps'; stamps: FileStamps}
	| {kind: 'result'; id: number; json: string; digest?: string}
	| {kind: 'failed'; failure: Failure};
