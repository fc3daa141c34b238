import type {Diagnostic} from '../model/symbol.js';
import type {Scope} from './scope.js';

/** A line of a file. */
export type Location = Pick<Diagnostic, 'file' | 'line'>;

/** Where a draft or a statement is. */
export const locationOf = ({scope, line}: {scope: Scope; line: number}): Location => ({file: scope.facts.file, line});

/** Orders texts by code unit, which is the same in every locale. */
export const compareTexts = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Collects a project's diagnostics, each once. */
export class Report {
	readonly #found = new Map<string, Diagnostic>();

	add(diagnostic: Diagnostic): void {
		this.#found.set(`${diagnostic.file}:${diagnostic.line}: ${diagnostic.message}`, diagnostic);
	}

	warn({file, line}: Location, code: string, message: string): void {
		this.add({file, line, severity: 'warning', code, message});
	}

	/** By file and line. */
	sorted(): Diagnostic[] {
		return [...this.#found.values()].sort(
			(a, b) => compareTexts(a.file, b.file) || a.line - b.line || compareTexts(a.message, b.message),
		);
	}
}
