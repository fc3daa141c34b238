import {wholeModule} from '../../syntax/file-syntax.js';
import {type Entity, isEntity, type Referent} from '../entity.js';
import type {Location, Report} from '../report.js';
import {type Binding, isAugmentation, type Scope} from '../scope.js';

/** All that a module exports by name, and the other packages that it has an `export *` from. */
export type ExportTable = {named: Map<string, Binding[]>; packages: string[]};

/** One `export *`, and the module that it names. */
export type StarExport = {at: Location; source: Referent};

function ownExportsOf(source: Entity, bodies: Scope[]): Map<string, Binding[]> {
	const [only, second] = bodies;
	if (only && !second) return only.exports;
	const exports = new Map<string, Binding[]>();
	// `module.exports = {...shapes}` spreads an object, which has members in place of exports.
	const members = only ? [] : source.children.filter(child => !child.isInstance).flatMap(child => child.drafts);
	for (const draft of members) exports.set(draft.name, [{scope: draft.scope, draft}]);
	for (const [name, bindings] of bodies.flatMap(body => [...body.exports])) {
		exports.set(name, [...(exports.get(name) ?? []), ...bindings]);
	}
	return exports;
}

/** Each module's and namespace's exports, with `export *` expanded. */
export class ExportTables {
	readonly #starsIn: (scope: Scope) => StarExport[];
	readonly #report: Report;
	readonly #tables = new Map<Entity, ExportTable>();

	constructor(starsIn: (scope: Scope) => StarExport[], report: Report) {
		this.#starsIn = starsIn;
		this.#report = report;
	}

	/** The module's table, with its own exports first. */
	of(module: Entity): ExportTable {
		const known = this.#tables.get(module);
		if (known) return known;
		const table: ExportTable = {named: new Map(), packages: []};
		this.#tables.set(module, table);
		return this.#fill(table, module, () => true);
	}

	/** The module's table without what any `declare module` adds to it. */
	beforeAugmentations(module: Entity): ExportTable {
		return this.#fill({named: new Map(), packages: []}, module, body => !isAugmentation(body.container));
	}

	/** Drops the tables, which go stale as entities are added to the tree. */
	clear(): void {
		this.#tables.clear();
	}

	#fill(table: ExportTable, module: Entity, isCounted: (body: Scope) => boolean): ExportTable {
		const modules = new Set([module]);
		for (const current of modules) {
			const bodies = current.bodies.filter(isCounted);
			for (const [name, bindings] of ownExportsOf(current, bodies)) {
				const isIncluded = current === module || (name !== 'default' && name !== wholeModule);
				if (isIncluded && !table.named.has(name)) table.named.set(name, bindings);
			}
			for (const {at, source} of bodies.flatMap(body => this.#starsIn(body))) {
				if (source === module && current !== module) this.#reportCycle(at, module);
				if (isEntity(source)) modules.add(source);
				else table.packages.push(source.module);
			}
		}
		return table;
	}

	#reportCycle(at: Location, module: Entity): void {
		const name = module.isFile ? module.firstDraft.scope.facts.file : module.name;
		const message = `"export *" leads back to ${name}, in a cycle`;
		this.#report.add({...at, severity: 'info', code: 'export-cycle', message});
	}
}
