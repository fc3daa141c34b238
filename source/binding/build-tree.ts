import {parseNamepath} from '../comments/namepath.js';
import type {Draft} from '../declarations/facts.js';
import {groupBy} from '../model/grouping.js';
import {eachInSteps, type Steps} from '../model/steps.js';
import {tagName} from '../model/traits.js';
import type {Entity} from './entity.js';
import {addForeignExports} from './foreign.js';
import type {Part, Unit} from './scope.js';
import type {Tree} from './tree.js';

/** How long a path the part, or what holds it, waits for. Owners with shorter paths must be in place first. */
function waveOf({draft, scope}: Part): number {
	let root = draft;
	for (let steps = 0; !root.path && root.owner !== undefined && steps < scope.parts.length; steps++) {
		root = scope.facts.drafts[root.owner] as Draft;
	}
	return root.path ? root.path.length + 1 : 0;
}

/** A file's exports are those of its `@module`. */
function linkNamedModule(tree: Tree, unit: Unit): void {
	const named = unit.parts.filter(({draft, index}) => index > 0 && draft.kind === 'module' && !draft.endLine);
	const modules = new Set(named.map(part => tree.entityOf(part)));
	const [module] = modules;
	const isAlone = modules.size === 1 && module?.parts.every(part => part.scope.facts === unit.facts);
	const file = tree.entityOf(unit.top.holder);
	if (!module || !isAlone || !file) return;
	module.bodies.push(unit.top);
	file.standIn = module;
}

/** `@borrows trim as #tidy` declares a member that is another name. */
function addBorrowed(tree: Tree, part: Part, owner: Entity): void {
	for (const tag of part.draft.tags) {
		if (tagName(tag) !== 'borrows' || !tag.name) continue;
		const aliasOf = parseNamepath(tag.name);
		const written = /^as\s+(\S+)/.exec(tag.text)?.[1] ?? tag.name;
		const steps = parseNamepath(written);
		const instance = /^(?:#|this\b)/.test(written) || steps.at(-2) === 'prototype';
		const name = (steps.at(-1) ?? written).replace(/^#/, '');
		const borrowed = {name, aliasOf, instance, line: tag.line, isPathWritten: true};
		const draft: Draft = {...borrowed, kind: 'variable', description: '', modifiers: [], tags: [], keep: 'always'};
		tree.addMember(owner, {draft, scope: part.scope, index: -1});
	}
}

function addHeritage(tree: Tree, unit: Unit): void {
	for (const {path, base, line, scope: index = 0} of unit.facts.heritage) {
		const scope = unit.scopes.get(index) ?? unit.top;
		tree.owners.existingAt(path, {...scope.holder, scope})?.heritage.push({base, line, scope});
	}
}

/** Places every draft of every file. */
export function* growTree(tree: Tree, units: Unit[]): Steps {
	const parts = units.flatMap(unit => unit.parts);
	const waves = [...groupBy(parts, waveOf)].sort(([a], [b]) => a - b);
	for (const [wave, members] of waves) {
		yield* eachInSteps(members, part => tree.entityOf(part));
		if (wave === 0) for (const unit of units) linkNamedModule(tree, unit);
		tree.names.tables.reset();
	}
	yield* eachInSteps(parts, part => addBorrowed(tree, part, tree.entityOf(part) as Entity));
	yield* eachInSteps(units, unit => {
		addHeritage(tree, unit);
		addForeignExports(tree, unit);
	});
}
