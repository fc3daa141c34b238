import {eachInSteps, type Steps} from '../../model/steps.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Entity} from '../entity.js';
import {copyFromOriginal} from './copy-docs.js';
import {type EmitContext, emitSymbol} from './emit-symbol.js';

/** The symbols of the selected entities, in order. */
export function* emitSymbols(context: EmitContext): Steps<ApiSymbol[]> {
	const symbols = new Map<Entity, ApiSymbol>();
	yield* eachInSteps(context.selection.ids.keys(), entity => symbols.set(entity, emitSymbol(entity, context)));
	for (const [{original}, symbol] of symbols) {
		if (original) copyFromOriginal(symbol, symbols.get(original) ?? emitSymbol(original, context));
	}
	return [...symbols.values()];
}
