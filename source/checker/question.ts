/** Where something is declared. */
export type DeclarationPlace = {
	/** Absolute. */
	file: string;
	/** The line of the name or of the start of the declaration, from 1. */
	line: number;
	/** The declared name. It is empty for the file's module itself. */
	name: string;
};

/** What a question is about before any step is taken: a declaration, or a module whose exports the steps then take. */
export type Start = DeclarationPlace & {
	/** Which is meant where the name is both a type and a value. Default: both, as on one page. */
	meaning?: 'type' | 'value';
	/** What the arguments of a call name it, as in `z.object({id: z.string()})`. */
	localName?: string;
};

/** One step of an expression: `.name`, `(…)`, `new …(…)` or `await`. */
export type Step =
	/** `side` is for a class that has a static and an instance member of one name. */
	| {kind: 'member'; name: string; side?: 'static' | 'instance'}
	/** The arguments are source text without the brackets. They are only checked, never run. */
	| {kind: 'call' | 'new'; arguments?: string; typeArguments?: string}
	| {kind: 'await'};

/** What to ask the checker. It is plain data, so it can be a key, a part of a view, or a message to a thread. */
export type Question = {start: Start; steps: Step[]};

/** A text that is equal for equal questions, in whatever order their fields were set. */
export function questionKey({start, steps}: Question): string {
	const stepKeys = steps.map(step => {
		if (step.kind === 'member') return [step.name, step.side];
		return step.kind === 'await' ? step.kind : [step.kind, step.arguments, step.typeArguments];
	});
	return JSON.stringify([start.file, start.line, start.name, start.meaning, start.localName, stepKeys]);
}

/** The question that goes one step further. */
export const withStep = (question: Question, step: Step): Question => ({...question, steps: [...question.steps, step]});

/** The question about what is declared at a place. */
export const questionAt = ({file, line, name}: DeclarationPlace): Question => ({
	start: {file, line, name},
	steps: [],
});
