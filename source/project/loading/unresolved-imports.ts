import type {FileFacts} from '../../declarations/facts.js';
import type {ImportResolver} from '../../input/imports/import-resolver.js';
import {diagnoseImports, type FileImport} from '../../input/imports/unresolved-imports.js';
import type {Model} from '../../model/symbol.js';

/** Makes a test of whether a `declare module` of the project, such as `'*.svg'`, stands for a specifier. */
function declaredModulesOf(facts: FileFacts[]): (specifier: string) => boolean {
	const names = facts.flatMap(({drafts}) => drafts.slice(1).flatMap(({kind, name}) => (kind === 'module' ? name : [])));
	const patterns = names.map(name => name.split('*'));
	return specifier =>
		patterns.some(([start = '', end]) =>
			end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end),
		);
}

/** The imports that are meant for the project's own code, and lead to none of the files that were read. */
export function unresolvedImportsIn(facts: FileFacts[], resolve: ImportResolver): FileImport[] {
	const isDeclared = declaredModulesOf(facts);
	return facts.flatMap(({file, imports}) =>
		[...new Set(imports.map(({from}) => from))]
			.filter(specifier => !resolve(file, specifier) && resolve.isLocal(file, specifier) && !isDeclared(specifier))
			.map(specifier => ({file, specifier})),
	);
}

/** Reports those of the imports that lead to nothing on the disk either, each before the faults that follow from it. */
export function addImportDiagnostics({diagnostics}: Model, root: string, imports: FileImport[]): void {
	for (const added of diagnoseImports(root, imports)) {
		const next = diagnostics.findIndex(
			({file, line}) => file > added.file || (file === added.file && line >= added.line),
		);
		diagnostics.splice(next < 0 ? diagnostics.length : next, 0, added);
	}
}
