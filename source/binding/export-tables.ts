import {wholeModule} from '../syntax/file-syntax.js';
import {type Entity, isEntity, type Referent} from './entity.js';
import type {Location, Report} from './report.js';
import type {Meaning, Scope} from './scope.js';

/** All that a module exports, and the other packages that it exports all of. */
export type ExportTable = {named: Map<string, Meaning[]>; packages: string[]};

/** One `export *`, and what it exports all of. */
export type Star = {line: number; sources: Referent[]};

function ownExportsOf(source: Entity): Map<string, Meaning[]> {
	const [only, second] = source.bodies;
	if (only && !second) return only.exports;
	const exports = new Map<string, Meaning[]>();
	// What `module.exports = {...shapes}` spreads is an object, whose members are what it has to give.
	const members = only ? [] : source.children.filter(child => !child.isInstance).flatMap(child => child.parts);
	for (const part of members) exports.set(part.draft.name, [{scope: part.scope, part}]);
	for (const [name, meanings] of source.bodies.flatMap(body => [...body.exports])) {
		exports.set(name, [...(exports.get(name) ?? []), ...meanings]);
	}
	return exports;
}

/** Each module's and namespace's exports, with `export *` expanded. */
export class ExportTables {
	readonly #starsIn: (scope: Scope) => Star[];
	readonly #report: Report;
	readonly #tables = new Map<Entity, ExportTable>();

	constructor(starsIn: (scope: Scope) => Star[], report: Report) {
		this.#starsIn = starsIn;
		this.#report = report;
	}

	/** The module's table, with its own exports first. */
	of(module: Entity): ExportTable {
		const known = this.#tables.get(module);
		if (known) return known;
		const table: ExportTable = {named: new Map(), packages: []};
		this.#tables.set(module, table);
		const sources = new Set([module]);
		for (const source of sources) {
			for (const [name, meanings] of ownExportsOf(source)) {
				const isPassedOn = source === module || (name !== 'default' && name !== wholeModule);
				if (isPassedOn && !table.named.has(name)) table.named.set(name, meanings);
			}
			for (const {at, next} of this.#sourcesOf(source)) {
				if (next === module && source !== module) this.#reportCycle(at, module);
				if (isEntity(next)) sources.add(next);
				else table.packages.push(next.module);
			}
		}
		return table;
	}

	/** Forgets what was worked out while the tree was still growing. */
	reset(): void {
		this.#tables.clear();
	}

	#sourcesOf(module: Entity): {at: Location; next: Referent}[] {
		return module.bodies.flatMap(scope =>
			this.#starsIn(scope).flatMap(({line, sources}) =>
				sources.map(next => ({at: {file: scope.facts.file, line}, next})),
			),
		);
	}

	#reportCycle(at: Location, module: Entity): void {
		const name = module.isFile ? module.founder.scope.facts.file : module.name;
		const message = `"export *" leads back to ${name}, in a cycle`;
		this.#report.add({...at, severity: 'info', code: 'export-cycle', message});
	}
}
