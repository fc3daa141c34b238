import type {Failure} from '../../checker/answer.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isCallable, isValue} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {questionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {parseQuery} from '../query.js';
import {searchFor} from '../search.js';

function lacksResultType(symbol: ApiSymbol): boolean {
	if (symbol.signatures) return isCallable(symbol) && !symbol.signatures.some(({returns}) => returns?.type);
	return isValue(symbol) && !symbol.type;
}

async function inferTypes(project: Project): Promise<Failure | undefined> {
	const untyped = project.api.symbols.filter(lacksResultType).flatMap(symbol => {
		const start = questionFor(project, symbol)?.start;
		return start ? {symbol, place: {file: start.file, line: symbol.line, name: symbol.name}} : [];
	});
	if (untyped.length === 0) return undefined;
	const {answer, failure} = await typesOf(project).resultTypesOf(untyped.map(({place}) => place));
	if (failure) return failure;
	const inferred = untyped.flatMap(({symbol}, index) => (answer[index] ? [[symbol, answer[index]] as const] : []));
	searchFor(project.api).useInferredTypes(new Map(inferred));
	return undefined;
}

const attempts = new WeakMap<Project, Promise<Failure | undefined>>();

/**
 * For a search by signature, has the checker work out the types that are not written, so that the project's search
 * then finds those too. Any other query starts nothing. It never rejects: it resolves to why the checker failed, if it did.
 */
export async function inferTypesFor(project: Project, query: string): Promise<Failure | undefined> {
	if (!parseQuery(query).signature) return undefined;
	const attempt = attempts.get(project) ?? inferTypes(project);
	attempts.set(project, attempt);
	const failure = await attempt;
	if (failure) attempts.delete(project);
	return failure;
}
