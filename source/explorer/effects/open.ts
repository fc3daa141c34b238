// Opens other packages: by a link, from the tree, or from a search of the dependencies.
import {causeOf} from '../../input/text/causes.js';
import {openExternal} from '../../project/dependencies/external.js';
import {openDependency} from '../../project/dependencies/open-packages.js';
import type {Action} from '../reducer.js';
import type {OpenEffect} from '../state/state.js';
import type {Dispatch} from '../store.js';

async function openingAction({project: from, target}: OpenEffect, signal: AbortSignal): Promise<Action> {
	if (target.kind === 'dependency') {
		return {type: 'opened', project: await openDependency(from, target.dependency, {signal}), view: {kind: 'overview'}};
	}
	const {project, symbol} =
		target.kind === 'external'
			? await openExternal(from, target.link, {from: target.fromFile, signal})
			: await (await import('../../search/dependencies/dependency-search.js')).openResult(from, target.result, {
					signal,
				});
	return {type: 'opened', project, view: {kind: 'symbol', id: symbol.id}};
}

/** Loads the package that a target is in, and goes there. If that fails, the footer says why. */
export async function openPackage(effect: OpenEffect, dispatch: Dispatch, signal: AbortSignal): Promise<void> {
	const {target, name} = effect;
	const link = target.kind === 'external' ? target.link : {name};
	const action = await openingAction(effect, signal).catch(
		(error): Action => ({type: 'unopened', link, cause: causeOf(error)}),
	);
	if (!signal.aborted) dispatch(action);
}
