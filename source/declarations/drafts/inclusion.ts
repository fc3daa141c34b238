// Decides which pairs become drafts. The binder makes the final choice, once it knows what is exported and used.

import type {FileSyntax} from '../../syntax/file-syntax.js';
import type {Keep} from '../facts.js';
import {namesItsSymbol, type Pair} from '../pairs/pair.js';
import type {Placement} from '../placement/placer.js';
import {declaredTypeKinds} from './draft.js';

/** `module.exports = {…}` is the module itself, unless its comment makes it something else. */
export const isTheModule = ({code, doc}: Pair): boolean =>
	Boolean(code?.holdsExports) && !namesItsSymbol(doc) && !doc?.kind;

/** Whether the pair declares something of its own, rather than describing its file or other pairs. */
function declaresSymbol(pair: Pair, {name}: Placement): boolean {
	const {code, doc} = pair;
	if (pair.isMerged || isTheModule(pair) || (!code && !doc?.kind && !doc?.name)) return false;
	return name !== '' || doc?.kind === 'module';
}

function keepOf({doc, code, overloads}: Pair, placement: Placement, isScript: boolean): Keep | undefined {
	if (doc?.isIgnored) return 'never';
	if (!code) return 'always';
	if (code.exposure === 'local' && !placement.isMadeMember) {
		const isDeclared =
			namesItsSymbol(doc) || (doc?.kind !== undefined && doc.kind !== 'variable' && doc.kind !== 'function');
		const isMemberOrClass = code.literal ? code.level !== 'local' : code.kind === 'class';
		return doc && (isDeclared || isMemberOrClass) ? 'always' : undefined;
	}
	if (doc ?? overloads) {
		return code.level === 'local' && code.path && !code.instance && !namesItsSymbol(doc) ? 'with-owner' : 'always';
	}
	if (code.exposure === 'member' || placement.isMadeMember) return code.exportedAs ? 'always' : 'with-owner';
	if (code.exposure !== 'unexported') return code.exposure === 'public' ? 'always' : 'if-used';
	const isGlobal = isScript && code.level === 'top' && (code.kind === 'function' || code.type !== undefined);
	return isGlobal || declaredTypeKinds.has(code.kind) ? 'always' : 'if-used';
}

/** Leaves out whatever belongs to something that is left out, such as the members of a local object. */
function withoutLocals(pairs: Pair[], placements: Placement[], given: (Keep | undefined)[]): (Keep | undefined)[] {
	const namesOf = (isKept: boolean): Set<string> =>
		new Set(
			pairs.flatMap(
				({code, isMerged}, index) => (Boolean(given[index]) === isKept && !isMerged && code?.localNames) || [],
			),
		);
	const [visible, local] = [namesOf(true), namesOf(false)];
	let keeps = given;
	const isInLocal = ({owner, path, isPathWritten}: Placement, index: number): boolean => {
		const root = isPathWritten ? undefined : path?.[0];
		const hasLocalRoot = root !== undefined && local.has(root) && !visible.has(root);
		return keeps[index] !== undefined && (hasLocalRoot || (owner !== undefined && !keeps[owner]));
	};
	while (placements.some(isInLocal)) {
		keeps = placements.map((placement, index) => (isInLocal(placement, index) ? undefined : keeps[index]));
	}
	return keeps;
}

/** For each pair, when its draft becomes a symbol; nothing for a pair that gets no draft. */
export function decideKeeps(
	pairs: Pair[],
	placements: Placement[],
	system: FileSyntax['system'],
): (Keep | undefined)[] {
	const own = pairs.map((pair, index) => {
		const placement = placements[index] as Placement;
		return declaresSymbol(pair, placement) ? keepOf(pair, placement, system === 'script') : undefined;
	});
	const keeps = withoutLocals(pairs, placements, own);
	const owners = new Set(placements.map(({owner}, index) => (keeps[index] ? owner : undefined)));
	// Undocumented data that has no name to be used by, and holds nothing, can be left out already.
	return keeps.map((keep, index) =>
		keep === 'if-used' && !pairs[index]?.code?.localNames && !owners.has(index) ? undefined : keep,
	);
}
