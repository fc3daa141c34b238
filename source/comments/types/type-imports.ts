import type {Draft} from '../../declarations/facts.js';
import {type Import, wholeModule} from '../../syntax/file-syntax.js';

const importedType = /^import\((["'])(?<from>[^"']+)\1\)(?<path>(?:\.[\p{L}\p{N}_$]+)*)(?:<[\w\s,]*>)?$/u;

/**
 * `@typedef {import('./shape').Shape} Shape` is how JSDoc long had to import a type. Makes each such typedef an alias
 * that stays out of sight, and returns the imports that they need.
 */
export function settleTypeImports(drafts: Draft[]): Import[] {
	return drafts.flatMap(draft => {
		if (draft.kind !== 'typedef' || draft.endLine !== undefined || draft.description !== '') return [];
		const {from, path = ''} = importedType.exec(draft.type ?? '')?.groups ?? {};
		if (from === undefined) return [];
		const local = `import(${from})`;
		draft.aliasOf = [local, ...(path === '' ? [wholeModule] : path.slice(1).split('.'))];
		draft.localNames = [draft.name];
		draft.modifiers.push('internal');
		return {local, from, imported: []};
	});
}
