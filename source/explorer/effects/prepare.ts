// Work that a key needs done before it can act, such as loading the package that a base class is in.
import path from 'node:path';
import type {CheckedDeclaration} from '../../checker/answer.js';
import {UsageError} from '../../model/usage-error.js';
import {loadRelatives} from '../../project/dependencies/inheritance.js';
import {ImportLocator} from '../../project/dependencies/locate.js';
import {openPackage} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {typesOf} from '../../project/types/type-store.js';
import {lookUp} from '../../search/look-up.js';
import {projectSearchOf} from '../search/choices.js';
import {finishSearch} from '../search/find.js';
import {dependencyPartOf, resultsOf} from '../search/results.js';
import type {State} from '../state/state.js';
import {declarationOf, subjectIn} from '../state/subject.js';
import type {Store} from '../store.js';
import {read} from './read.js';

type Context = Pick<Store, 'getState' | 'dispatch'> & {signal: AbortSignal};

/** Reads what the query names, asks the checker what it needs, and finishes the search. */
export async function prepareSearch({getState, dispatch, signal}: Context): Promise<void> {
	const query = projectSearchOf(getState())?.query ?? '';
	if (dependencyPartOf(getState(), query) === undefined) {
		const named = await read(getState().place.project, {kind: 'name', name: query.trim()}, dispatch, signal);
		const isUnknown = !query.includes('.') && lookUp(named.api, query.trim()).length === 0;
		if (isUnknown) await read(named, {kind: 'everything'}, dispatch, signal);
	}
	await finishSearch(getState(), query, dispatch, signal);
	const prompt = projectSearchOf(getState());
	const asked = prompt && resultsOf(getState(), prompt).asked;
	if (asked) await typesOf(asked.project).ask(asked.question);
}

/** Opens the package that holds a declaration, as far as its file. */
async function projectHolding(from: Project, {file, package: name}: CheckedDeclaration, {dispatch, signal}: Context) {
	const need = {kind: 'file', file} as const;
	const address = name && name !== from.name ? new ImportLocator().locate(name, file) : undefined;
	return address ? openPackage(from, address, {need, signal}) : read(from, need, dispatch, signal);
}

/** Finds the model's symbol for what only the checker knew, in whichever package declares it. */
async function findSubject({place}: State, context: Context): Promise<void> {
	if (place.view.kind === 'expression') await typesOf(place.project).ask(place.view.question);
	const declaration = declarationOf(context.getState());
	if (!declaration || subjectIn(context.getState())) return;
	const project = await projectHolding(place.project, declaration, context).catch(error => {
		if (error instanceof UsageError) return place.project;
		throw error;
	});
	const symbol = project.api.symbols.find(
		({name, file, line}) =>
			name === declaration.name &&
			line >= declaration.line - 1 &&
			line <= declaration.endLine &&
			path.resolve(project.root, file) === declaration.file,
	);
	if (symbol && !context.signal.aborted) context.dispatch({type: 'declared', subject: {project, symbol}});
}

/** Loads the page's symbol, and its bases and subclasses in this and other packages. */
export async function prepareSubject(context: Context): Promise<void> {
	const {getState, dispatch, signal} = context;
	await findSubject(getState(), context);
	const subject = subjectIn(getState());
	if (!subject) return;
	const project = await read(subject.project, {kind: 'page', id: subject.symbol.id}, dispatch, signal);
	await loadRelatives(project, project.api.get(subject.symbol.id) ?? subject.symbol, {signal});
}
