/** `imported as name` in an import or a re-export. `*` is the whole module, and as a `name` it is `export *`. */
export type ImportedName = [name: string, specifier: string, imported: string];

/** A declaration, and a dotted name that it extends, implements or is another name for. */
export type TypeDependency = [name: string, on: string];

/** What a file appears to import, export and declare. */
export type ModuleScan = {
	imports: ImportedName[];
	/** Includes the imports that an `export {…}` passes on. */
	reexports: ImportedName[];
	/** The exported names that it declares itself. */
	exports: string[];
	declares: string[];
	bases: TypeDependency[];
	aliases: TypeDependency[];
	/** The files that it includes without importing a name: `/// <reference path>` and `import './x'`. */
	attached: string[];
	/** Every specifier in it. */
	specifiers: string[];
	/** The names of its `declare module` blocks, each with whether it holds an `export =`. */
	blocks: [name: string, isAssigned: boolean][];
	/** Whether it has an `export =` or a `module.exports =` of its own. */
	isAssigned: boolean;
	/** Whether it has an import or an export of its own. The declarations of any other file are global. */
	isModule: boolean;
	hasGlobalBlock: boolean;
	docComments: number;
};
