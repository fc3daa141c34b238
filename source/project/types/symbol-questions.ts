import path from 'node:path';
import {type Question, questionAt} from '../../checker/question.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../project.js';

/** The question about a symbol of the model, or nothing for one that only a comment declares. */
export function questionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	if (symbol.endLine === undefined) return undefined;
	return questionAt({file: path.join(project.root, symbol.file), line: symbol.line, name: symbol.name});
}

/** The question that a symbol's page waits for, or nothing where what is written says it all. */
export function pageQuestionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	return /\.[cm]?tsx?$/.test(symbol.file) ? questionFor(project, symbol) : undefined;
}
