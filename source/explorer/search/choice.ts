// The rows of the search results and of pickers.
import path from 'node:path';
import type {Target} from '../../document/view.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Project} from '../../project/project.js';
import {kindMarks, statusStyles} from '../../render/terminal/listing.js';
import {type Line, spaces, span} from '../../render/terminal/text/line.js';
import {graphemesOf} from '../../render/terminal/text/width.js';
import type {DependencyResult} from '../../search/dependencies/dependency-search.js';
import type {Completion} from '../../search/expressions/completions.js';
import type {SearchResult} from '../../search/search.js';

/** A row to choose. */
export type Choice = {
	name: Line;
	/** Dim text after the name: a member's parameters or its type. */
	detail?: string;
	/** Its file or its package. */
	place: string;
	/** Why it is listed, where its name does not show that. It is shown rather than `place`. */
	note?: string;
	/** Whether `place` is shown even in a narrow list. */
	needsPlace?: boolean;
	/** What Tab puts in the search field. */
	completion?: string;
	/** An `export` is in a dependency that may not be open yet. */
	target: Target | {kind: 'export'; result: DependencyResult};
	/** Whose page the target is. */
	project: Project;
};

type Named = Pick<ApiSymbol, 'kind' | 'name' | 'modifiers'>;

/** The kind's letter and the label, with the characters at the `matched` indexes marked. */
function nameLine(symbol: Named, label: string, matched: number[]): Line {
	const styles = symbolStyles(symbol);
	let start = 0;
	const letters = graphemesOf(label).map(grapheme => {
		const isMatched = matched.includes(start);
		start += grapheme.length;
		return isMatched ? span(grapheme, 'match', 'strong') : span(grapheme, ...styles);
	});
	return [kindMarks[symbol.kind], spaces(1), ...letters];
}

/** Strikes out a deprecated symbol or member, and dims a private one. */
export const symbolStyles = (symbol: Named) => statusStyles(symbol as ApiSymbol);

/** Where a symbol is. The file's name is left out if the label already tells it. */
function whereIs({file}: ApiSymbol, label: string): string {
	const {dir, name} = path.posix.parse(file);
	if (label.split(/[#.]/).every(part => part !== name)) return file;
	return dir && `${dir}/`;
}

/** A result of a search in `project`. One from another project than the one in view says which. */
export function choiceOfResult(
	{symbol, label, note, matched}: SearchResult,
	project: Project,
	isForeign = false,
): Choice {
	const place = isForeign ? project.name : whereIs(symbol, label);
	const target = {kind: 'symbol', id: symbol.id} as const;
	return {name: nameLine(symbol, label, matched), note, place, needsPlace: isForeign, target, project};
}

/** A symbol as a row of a picker. */
export const choiceOf = (project: Project, symbol: ApiSymbol, isForeign = false): Choice =>
	choiceOfResult({symbol, label: project.api.labelOf(symbol), matched: []}, project, isForeign);

/** A member's parameters, as in `(length, message?)`, or its type, as in `: string`. */
function detailOf({signatures, type}: Completion['member']): string | undefined {
	const params = signatures?.[0]?.params.filter(({name}) => !name.includes('.'));
	if (!params) return type && `: ${type.text.replace(/\s+/g, ' ')}`;
	return `(${params.map(({name, rest, optional}) => `${rest ? '...' : ''}${name}${optional ? '?' : ''}`).join(', ')})`;
}

/** What can follow a dot. The part of its name that has been typed is marked. */
export function choiceOfCompletion(
	{text, member, symbol, question}: Completion,
	typed: string,
	project: Project,
): Choice {
	const start = member.name.toLowerCase().indexOf(typed.toLowerCase());
	const matched = start < 0 ? [] : Array.from(typed, (_, offset) => start + offset);
	const target: Target = symbol
		? {kind: 'symbol', id: symbol.id}
		: {kind: 'expression', question, label: text, id: member.declaration?.target};
	return {
		name: nameLine(member, member.name, matched),
		detail: detailOf(member),
		place: member.owner?.name ?? '',

		target,
		project,
	};
}

/** An export of a dependency. */
export function choiceOfExport(result: DependencyResult, project: Project): Choice {
	const {label, matched, specifier} = result;
	const name = nameLine({...result, name: label}, label, matched);
	return {name, place: specifier, needsPlace: true, target: {kind: 'export', result}, project};
}
