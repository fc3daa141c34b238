import type {Answer, Outcome, Use} from '../../checker/answer.js';
import type {CheckerInput, CheckerTask, TaskResult} from '../../checker/process/messages.js';
import {type FileStamps, isCurrent} from '../../checker/programs/file-stamps.js';
import {type DeclarationPlace, type Question, questionKey} from '../../checker/question.js';
import {buildId} from '../cache/cache.js';
import {digestOf} from '../cache/digest.js';
import {loadRecords} from '../load-record.js';
import type {Project} from '../project.js';
import {AnswerCache} from './answer-cache.js';
import {checkerInputForUses, checkerInputOf} from './checker-input.js';
import {answerLinker} from './link-answer.js';

/** What has come of questions and which are under way, by their keys. */
type Memo<Value> = {outcomes: Map<string, Outcome<Value>>; running: Map<string, Promise<Outcome<Value>>>};

/** By the name of their input, so that each snapshot of a project starts with the answers of the one before. */
const caches = new Map<string, AnswerCache>();
const maxCaches = 20;

function cacheFor(project: Project, input: CheckerInput): AnswerCache {
	const record = loadRecords.get(project);
	const usesDisk = record !== undefined && record.options.cache !== false;
	const name = digestOf(JSON.stringify([buildId, usesDisk, input]));
	const cache = caches.get(name) ?? new AnswerCache(name, usesDisk);
	caches.delete(name);
	caches.set(name, cache);
	if (caches.size > maxCaches) caches.delete(caches.keys().next().value as string);
	return cache;
}

/** A warm start has every answer, and so never loads the code that starts a process. */
async function run(input: CheckerInput, task: CheckerTask): Promise<TaskResult> {
	const {checker} = await import('../../checker/checker.js');
	return checker.run(input, task);
}

/** The checker's answers about one project. Links and declarations in them carry the ids of the project's symbols. */
export class TypeStore {
	/** Goes up with each outcome that arrives, so that what was drawn from `peek` can be told to be out of date. */
	version = 0;
	readonly #project: Project;
	readonly #input: CheckerInput;
	readonly #cache: AnswerCache;
	readonly #link: (answer: Answer) => void;
	readonly #answers: Memo<Answer> = {outcomes: new Map(), running: new Map()};
	readonly #uses: Memo<Use[]> = {outcomes: new Map(), running: new Map()};
	/** By digest. A program's files are looked at once for each snapshot of the project. */
	readonly #areCurrent = new Map<string, boolean>();
	#running = 0;

	constructor(project: Project) {
		this.#project = project;
		this.#input = checkerInputOf(project);
		this.#cache = cacheFor(project, this.#input);
		this.#link = answerLinker(project);
	}

	/** What is known already, from memory or the disk cache, or the last failure. It never starts the checker. */
	peek(question: Question): Outcome | undefined {
		const key = questionKey(question);
		const {outcomes} = this.#answers;
		const json = outcomes.has(key) ? undefined : this.#cached(key);
		if (json) outcomes.set(key, this.#parse(json));
		return outcomes.get(key);
	}

	/** Never rejects. Questions that are asked together are sent together. After a failure it tries again. */
	ask(question: Question): Promise<Outcome> {
		const key = questionKey(question);
		this.peek(question);
		return this.#once(this.#answers, key, async () => this.#parse(await this.#run(key, {kind: 'describe', question})));
	}

	/** For each declaration, the text of what it returns, or else of its type, where that is known. */
	async resultTypesOf(places: DeclarationPlace[]): Promise<Outcome<(string | undefined)[]>> {
		const key = JSON.stringify(places);
		const json = this.#cached(key) ?? (await this.#run(key, {kind: 'results', places}));
		const {answer, failure}: Outcome<(string | null)[]> = JSON.parse(json);
		return failure ? {failure} : {answer: answer.map(text => text ?? undefined)};
	}

	/**
	 * Where the project's own code, tests too, uses what the question leads to, by file and line. The question may be
	 * about a dependency.
	 */
	usesOf(question: Question): Promise<Outcome<Use[]>> {
		return this.#once(this.#uses, questionKey(question), async () => {
			const {json} = await run(await checkerInputForUses(this.#project), {kind: 'uses', question});
			return JSON.parse(json);
		});
	}

	/** Shares a run among those who ask at the same time, and keeps its outcome unless the checker itself failed. */
	#once<Value>(
		{outcomes, running}: Memo<Value>,
		key: string,
		work: () => Promise<Outcome<Value>>,
	): Promise<Outcome<Value>> {
		const known = outcomes.get(key);
		if (known && (!known.failure || known.failure.cause === 'not-found')) return Promise.resolve(known);
		const finish = (outcome: Outcome<Value>): Outcome<Value> => {
			running.delete(key);
			outcomes.set(key, outcome);
			this.version++;
			return outcome;
		};
		const started = running.get(key) ?? work().then(finish);
		running.set(key, started);
		return started;
	}

	readonly #isCurrent = (stamps: FileStamps): boolean => {
		const is = this.#areCurrent.get(stamps.digest) ?? isCurrent(stamps);
		this.#areCurrent.set(stamps.digest, is);
		return is;
	};

	#cached(key: string): string | undefined {
		const result = this.#cache.get(digestOf(key));
		return result && this.#isCurrent(result.stamps) ? result.json : undefined;
	}

	async #run(key: string, task: CheckerTask): Promise<string> {
		this.#running++;
		const {json, stamps} = await run(this.#input, task);
		if (stamps) this.#cache.set(digestOf(key), {json, stamps});
		if (--this.#running === 0) this.#cache.save(this.#isCurrent);
		return json;
	}

	#parse(json: string): Outcome {
		const outcome: Outcome = JSON.parse(json);
		if (outcome.answer) this.#link(outcome.answer);
		return outcome;
	}
}

const stores = new WeakMap<Project, TypeStore>();

/** The project's store. A project that was read again after an edit has a new one, without the stale answers. */
export function typesOf(project: Project): TypeStore {
	const store = stores.get(project) ?? new TypeStore(project);
	stores.set(project, store);
	return store;
}
