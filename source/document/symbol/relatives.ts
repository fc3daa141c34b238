// Inheritance crosses packages, so a relative of a symbol may belong to another project than the page's.
import type {SymbolGraph} from '../../model/api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {groupOf} from '../../project/dependencies/inheritance.js';
import type {DocumentContext} from '../context.js';
import {itemOf} from '../items.js';
import {type Item, plainTextOf} from '../text.js';
import type {Target} from '../view.js';

/** What to pass to the inheritance queries: the project, with the packages that are loaded beside it. */
export const graphOf = ({project}: DocumentContext): SymbolGraph => groupOf(project).graph;

/** The symbol itself, or for a member the type that declares it. */
export const typeOf = (graph: SymbolGraph, symbol: ApiSymbol): ApiSymbol =>
	(isMember(symbol) && graph.parentOf(symbol)) || symbol;

const projectOf = (symbol: ApiSymbol, {project}: DocumentContext) => groupOf(project).projectOf(symbol) ?? project;

/** A relative's name with its owner's, such as `Mesh#raycast`. */
export const labelOf = (symbol: ApiSymbol, context: DocumentContext): string =>
	projectOf(symbol, context).api.labelOf(symbol);

/** A relative's page. */
export function relativeTarget(symbol: ApiSymbol, context: DocumentContext): Target {
	const project = projectOf(symbol, context);
	const view = {kind: 'symbol', id: symbol.id} as const;
	return project === context.project ? view : {kind: 'elsewhere', project, view};
}

/** A relative in a list of summaries. The links in another project's summary would mean nothing here. */
export function relativeItem(symbol: ApiSymbol, context: DocumentContext, name = symbol.name): Item {
	const project = projectOf(symbol, context);
	if (project === context.project) return itemOf(symbol, context, name);
	const {kind, status, summary} = itemOf(symbol, {...context, project});
	return {
		name,
		kind,
		status,
		target: relativeTarget(symbol, context),
		summary: summary && (() => [plainTextOf(summary())]),
	};
}
