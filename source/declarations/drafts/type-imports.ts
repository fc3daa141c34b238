import {type Import, type NamePath, wholeModule} from '../../syntax/file-syntax.js';
import type {Draft} from '../facts.js';

const importedType = /^import\((["'])(?<from>[^"']+)\1\)(?<path>(?:\.[\p{L}\p{N}_$]+)*)(?:<[\w\s,]*>)?$/u;

/** Where a typedef such as `@typedef {import('./shape').Shape} Shape` leads. Before `@import`, this was JSDoc's import. */
function importedBy({kind, endLine, description, type}: Draft): {from: string; path: NamePath} | undefined {
	if (kind !== 'typedef' || endLine !== undefined || description !== '') return undefined;
	const {from, path} = importedType.exec(type ?? '')?.groups ?? {};
	return from === undefined ? undefined : {from, path: path ? path.slice(1).split('.') : [wholeModule]};
}

/** Makes each typedef that only imports a type a hidden alias of that type, and lists the imports that they need. */
export function resolveTypeImports(given: Draft[]): {drafts: Draft[]; imports: Import[]} {
	const imports: Import[] = [];
	const drafts = given.map(draft => {
		const imported = importedBy(draft);
		if (!imported) return draft;
		const local = `import(${imported.from})`;
		imports.push({local, from: imported.from, imported: [], line: draft.line});
		const modifiers = [...draft.modifiers, 'internal'];
		return {...draft, aliasOf: [local, ...imported.path], localNames: [draft.name], modifiers};
	});
	return {drafts, imports};
}
