import type {Target} from '../../document/view.js';
import type {ApiSymbol, Link} from '../../model/symbol.js';
import {type Span, span} from './text/line.js';
import type {Style} from './text/theme.js';

/** Where a link of the model leads, or nothing if its name did not resolve. */
export function targetOf(link: Link, fromFile: string): Target | undefined {
	if (link.target) return {kind: 'symbol', id: link.target};
	if (link.builtIn || link.external) return {kind: 'external', link, fromFile};
	return link.url ? {kind: 'web', url: link.url} : undefined;
}

/** Links that stay in the project look different from those that leave it. */
export const linkStyleOf = (target: Target): Style =>
	target.kind === 'web' || target.kind === 'external' ? 'webLink' : 'link';

/** Text that can be followed. */
export function linkSpan(text: string, target: Target, ...styles: Style[]): Span {
	return {...span(text, ...(styles.length > 0 ? styles : [linkStyleOf(target)])), target};
}

/** A link to a symbol's page. */
export function symbolLink(symbol: ApiSymbol, text = symbol.name, ...styles: Style[]): Span {
	return linkSpan(text, {kind: 'symbol', id: symbol.id}, ...styles);
}
