import type {Outcome, Use} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import type {Project} from '../project.js';

/** The checker's answers about one project. Links and declarations in them carry the ids of the project's symbols. */
export type TypeStore = {
	/** What is known already, from memory or the disk cache, or the last failure. It never starts the checker. */
	peek(question: Question): Outcome | undefined;
	/** Never rejects. Questions that are asked together are sent together. After a failure it tries again. */
	ask(question: Question): Promise<Outcome>;
	/** Where the project's own code, tests too, uses what the question leads to, by file and line. */
	usesOf(question: Question): Promise<Outcome<Use[]>>;
};

const unavailable = {failure: {cause: 'unavailable', reason: 'the type checker is not connected'}} as const;
const store: TypeStore = {peek: () => unavailable, ask: async () => unavailable, usesOf: async () => unavailable};

/** The project's store. A project that was read again after an edit has a new one, without the stale answers. */
export const typesOf = (_project: Project): TypeStore => store;
