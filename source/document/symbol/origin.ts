// What stands under a declaration: how to import the symbol, what holds it, and where it is written.
import path from 'node:path';
import {importLinesOf} from '../../model/packages/import-lines.js';
import {sourceOf} from '../../model/packages/import-paths.js';
import {routesTo} from '../../model/packages/public-api.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isStatic, isType} from '../../model/traits.js';
import {typeStyle} from '../code/signature.js';
import {typeRuns} from '../code/type.js';
import type {DocumentContext} from '../context.js';
import {declarationTarget, linkTo, symbolLink} from '../links.js';
import {aside, emphasised, group, type Run} from '../text.js';
import type {Target} from '../view.js';
import {ownSignaturesOf} from './description.js';
import type {RelationRow} from './relations.js';
import type {Subject} from './subject.js';

/** Where a symbol comes from. */
export type Origin = {
	/** The statement that imports it, then the other import paths that have it. */
	imports: Run[];
	/** Such as `method of Mesh`. */
	owner: Run[];
	/** Its file and line. */
	place?: {text: string; target: Target};
};

const maxOtherPaths = 4;

/** A path as people know it: from the project's root, or from the name of the package that holds it. */
export function shortPathOf(file: string, root: string): string {
	const absolute = path.resolve(root, file);
	const relative = path.relative(root, absolute);
	const isInAnotherPackage = relative.startsWith('..') && absolute.includes('node_modules');
	return (isInAnotherPackage ? absolute : relative).replaceAll(path.sep, '/').replace(/^.*node_modules\//, '');
}

/** An import statement as code. */
export function importRuns(statement: string): Run[] {
	const parts = statement.split(/(^import(?: type)?\b|\b(?:from|as)(?= )|'.*'$)/).map((text, index): Run => {
		if (index % 2 === 0) return text;
		return {kind: 'token', token: text.startsWith("'") ? 'string' : 'keyword', text};
	});
	return group(...parts);
}

function importsOf(symbol: ApiSymbol, {project, isInteractive}: DocumentContext): Run[] {
	const [first, ...rest] = importLinesOf(project.api, symbol);
	if (!first) return [];
	const others = [...new Set(rest.map(({specifier}) => specifier))].filter(each => each !== first.specifier);
	const shown = isInteractive && others.length > maxOtherPaths ? others.slice(0, maxOtherPaths - 1) : others;
	const more = shown.length < others.length ? ` and ${others.length - shown.length} more` : '';
	const usage =
		first.usage.includes('.') && !isMember(symbol) ? [aside(' then '), emphasised('code', first.usage)] : [];
	const also: Run[] = shown.length > 0 ? [{kind: 'break'}, aside(`also from ${shown.join(', ')}${more}`)] : [];
	return [...importRuns(first.text), ...usage, ...also];
}

function ownerOf({symbol, written = symbol, answer}: Subject, {project, isInteractive}: DocumentContext): Run[] {
	const parent = project.api.parentOf(symbol);
	const routes = routesTo(project.api, written);
	const isExported = routes.length > 0;
	// The import line already says where it is from. In the explorer the owner is also a link to follow.
	if (!isInteractive && routes.some(({names}) => names.length === 1)) return [];
	const role = aside(isMember(symbol) && !isExported ? `${symbol.kind} of ` : 'in ');
	if (parent) return parent.isFile && !isMember(symbol) ? [] : [role, symbolLink(parent)];
	return answer?.owner ? [role, linkTo(declarationTarget(answer.owner.declaration), answer.owner.name)] : [];
}

/** Whether to show an import line: never for an instance's member, and for a static one only on its own page. */
function isImported(symbol: ApiSymbol, {project}: DocumentContext, hasOwnPage: boolean): boolean {
	return !isMember(symbol) || routesTo(project.api, symbol).length > 0 || (hasOwnPage && isStatic(symbol));
}

/** Where the subject comes from. */
export function originOf(subject: Subject, context: DocumentContext, hasOwnPage: boolean): Origin {
	const {written, symbol} = subject;
	const {file, line} = sourceOf(symbol);
	const target: Target = {kind: 'source', file, line, id: written?.id};
	return {
		imports: written && isImported(written, context, hasOwnPage) ? importsOf(written, context) : [],
		owner: ownerOf(subject, context),
		place: file ? {text: `${shortPathOf(file, context.project.root)}:${line}`, target} : undefined,
	};
}

/** The named type of a value whose declaration shows its call instead: `PgTableFn`, or `FC<Props>`. */
export function typeRelations({symbol, written, answer}: Subject, context: DocumentContext): RelationRow[] {
	const type = written?.type ?? answer?.type;
	if (!type || isType(symbol) || ownSignaturesOf(symbol).length === 0 || !/^[\p{L}_$]/u.test(type.text)) return [];
	// A bundler renames a declaration to `name$1` where it needs the name for a re-export.
	if (/^(?:new|function|any)\b|^typeof \w+\$\d+$/i.test(type.text)) return [];
	const style = {...typeStyle(symbol.file, 'signature', context), hidesObjects: !context.showsWritten};
	return [{title: 'Type', links: group(...typeRuns(type, style))}];
}
