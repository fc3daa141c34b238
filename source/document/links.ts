import type {CheckedDeclaration} from '../checker/answer.js';
import {questionAt} from '../checker/question.js';
import type {ApiSymbol, Link} from '../model/symbol.js';
import type {LinkRun, Run} from './text.js';
import type {Target} from './view.js';

/** The file in which a comment was written, and the links that its names resolve to. */
export type LinkSource = Pick<ApiSymbol, 'file' | 'links'>;

/** The address in its standard form, if it is one that is safe to follow: http, https or mailto. */
export function safeUrl(address: string | undefined): string | undefined {
	const url = address && URL.canParse(address) ? new URL(address) : undefined;
	return url && ['http:', 'https:', 'mailto:'].includes(url.protocol) ? url.href : undefined;
}

/** The page of something that the checker found. */
export function declarationTarget(declaration: CheckedDeclaration | undefined, label?: string): Target | undefined {
	if (!declaration) return undefined;
	if (declaration.target) return {kind: 'symbol', id: declaration.target};
	return {kind: 'expression', question: questionAt(declaration), label: label ?? declaration.name};
}

/** Where a link of the model or of the checker leads, or nothing if its name did not resolve. */
export function targetOf(link: Link & {declaration?: CheckedDeclaration}, fromFile: string): Target | undefined {
	if (link.target) return {kind: 'symbol', id: link.target};
	if (link.declaration && !link.url) return declarationTarget(link.declaration, link.name);
	if (link.builtIn || link.external) return {kind: 'external', link, fromFile};
	return link.url ? {kind: 'web', url: link.url} : undefined;
}

/** Where a name or an address in a comment leads. */
export function targetNamed(name: string, {file, links}: LinkSource): Target | undefined {
	const link = links?.find(each => each.name === name);
	if (link) return targetOf(link, file);
	return safeUrl(name) ? {kind: 'web', url: name} : undefined;
}

/** Text that can be followed, if there is a target. */
export const linkTo = (target: Target | undefined, ...runs: Run[]): LinkRun => ({kind: 'link', target, runs});

/** A link to a symbol's page. */
export const symbolLink = ({id, name}: ApiSymbol, text = name): LinkRun => linkTo({kind: 'symbol', id}, text);
