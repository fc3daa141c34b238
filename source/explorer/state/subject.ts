// The symbol that keys such as x, s and Y act on.
import type {CheckedDeclaration} from '../../checker/answer.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {typesOf} from '../../project/types/type-store.js';
import {currentSymbol} from './current-page.js';
import type {State} from './state.js';

/** A symbol, and the project whose model has it. */
export type ProjectSymbol = {project: Project; symbol: ApiSymbol};

/** Where the checker says that the page's expression is declared. For the result of a call, where its type is. */
export function declarationOf({place: {project, view}}: State): CheckedDeclaration | undefined {
	const answer = view.kind === 'expression' ? typesOf(project).peek(view.question)?.answer : undefined;
	return (answer?.name ? answer.declaration : undefined) ?? answer?.type?.links[0]?.declaration;
}

/** The symbol that the page is about. For an expression it may be in another package, and unknown until that is read. */
export function subjectIn(state: State): ProjectSymbol | undefined {
	const {project, declared} = state.place;
	const symbol = currentSymbol(state) ?? project.api.get(declarationOf(state)?.target);
	if (symbol) return {project, symbol};
	const latest = declared?.project.api.get(declared.symbol.id);
	return declared && latest && {...declared, symbol: latest};
}
