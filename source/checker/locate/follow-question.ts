import path from 'node:path';
import {SymbolFlags} from 'typescript/async';
import type {Failure, Outcome} from '../answer.js';
import type {Program} from '../programs/program.js';
import type {Question, Step} from '../question.js';
import {type CallStep, codeForStart, overloadWithoutArguments, typeOfCode} from './call-step.js';
import {findStart} from './find-start.js';
import {awaited, memberStep, namesAfter} from './member-step.js';
import {type Located, signaturesOf} from './subject.js';

/** Takes a question's steps one by one. Beside the subject it keeps the code that would give the same. */
class Walk {
	subject: Located;
	/** The programs that were made to check calls. */
	readonly extraPrograms: Program[] = [];
	readonly #question: Question;
	readonly #first: Located;
	/** Makes the code so far from that of the start, which is only looked for when a call needs it. */
	#code = (start: string): string => start;

	constructor(question: Question, first: Located) {
		this.subject = first;
		this.#question = question;
		this.#first = first;
	}

	/** Returns false if the step leads nowhere. */
	async take(step: Step): Promise<boolean> {
		if (step.kind === 'member') return this.#member(step);
		if (step.kind !== 'await') return this.#call(step);
		this.#moveTo(await awaited(this.subject), code => `(await ${code})`);
		return true;
	}

	#moveTo(subject: Located, wrap: (code: string) => string): void {
		const before = this.#code;
		this.subject = subject;
		this.#code = start => wrap(before(start));
	}

	async #member(step: Extract<Step, {kind: 'member'}>): Promise<boolean> {
		const {subject} = this;
		const found = await memberStep(subject, step);
		if (found) {
			const access = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(step.name)
				? `!.${step.name}`
				: `![${JSON.stringify(step.name)}]`;
			// The way to a type is a plain dotted name, so it can stand in a cast.
			this.#moveTo(found, code => (found.isInstance ? `(null! as ${code.replaceAll('!', '')})` : code) + access);
			return true;
		}
		// A module that is one assigned value is its own default export.
		if (step.name === 'default' && subject === this.#first) return true;
		// People write `fetchUser().name` for the result of a promise too.
		const value = await awaited(subject);
		if (!value.value || value.value === (subject.value ?? subject.declared) || !(await memberStep(value, step)))
			return false;
		this.#moveTo(value, code => `(await ${code})`);
		return this.#member(step);
	}

	async #call(step: CallStep): Promise<boolean> {
		const {program, symbol} = this.subject;
		// `Store()` is taken for `new Store()`.
		const kind = symbol && symbol.flags & SymbolFlags.Class ? 'new' : step.kind;
		const {signature, needsArguments} = await overloadWithoutArguments(program, await signaturesOf(this.subject, kind));
		if (!signature) return false;
		const list = `${step.typeArguments ? `<${step.typeArguments}>` : ''}(${step.arguments ?? ''})`;
		this.#moveTo({program, value: await signature.getReturnType()}, code =>
			kind === 'new' ? `new (${code})${list}` : code + list,
		);
		const isGeneric = (signature.typeParameters?.length ?? 0) > 0;
		if (step.arguments || step.typeArguments || (isGeneric && !needsArguments)) await this.#checkAsCode();
		return true;
	}

	async #checkAsCode(): Promise<void> {
		const {start} = this.#question;
		const startCode = await codeForStart(this.#first, start);
		if (!startCode) return;
		const checked = await typeOfCode(this.#first.program, start, startCode, this.#code(startCode));
		this.extraPrograms.push(checked.program);
		if (checked.value) this.subject = checked;
	}
}

async function failureAt(subject: Located, step: Step, index: number): Promise<Failure> {
	if (step.kind === 'member') {
		return {cause: 'not-found', reason: `has no member "${step.name}"`, step: index, names: await namesAfter(subject)};
	}
	return {cause: 'not-found', reason: step.kind === 'new' ? 'is not a class' : 'cannot be called', step: index};
}

/** Finds what a question leads to, and gives it to `use`. The subject is only valid until `use` has finished. */
export async function followQuestion<Result>(
	program: Program,
	question: Question,
	use: (subject: Located) => Promise<Result>,
): Promise<Outcome<Result>> {
	const {start, steps} = question;
	const first = await findStart(program, start);
	if (!first) {
		const reason = `TypeScript finds no ${start.name || 'module'} at ${path.basename(start.file)}:${start.line}`;
		return {failure: {cause: 'not-found', reason, step: -1}};
	}
	const walk = new Walk(question, first);
	try {
		for (const [index, step] of steps.entries()) {
			if (!(await walk.take(step))) return {failure: await failureAt(walk.subject, step, index)};
		}
		return {answer: await use(walk.subject)};
	} finally {
		await Promise.all(walk.extraPrograms.map(each => each.dispose()));
	}
}
