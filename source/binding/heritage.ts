import {type Entity, isEntity} from './entity.js';
import type {Linker} from './linker.js';
import type {Report} from './report.js';

/** Resolves the entity's bases, so that links can reach its inherited members. */
export function resolveBases(entity: Entity, linker: Linker): void {
	const written = entity.parts.flatMap(({draft, scope}) =>
		draft.extends || draft.implements
			? [...(draft.extends ?? []), ...(draft.implements ?? [])].map(base => ({base, scope}))
			: [],
	);
	if (written.length + entity.heritage.length === 0) return;
	entity.bases = [...written, ...entity.heritage]
		.map(({base, scope}) => linker.baseIn(base, {entity, scope}))
		.filter(isEntity);
	for (const base of entity.bases) base.isMixedIn ||= base.kind === 'variable' && entity.kind === 'class';
}

function reportCycle(cycle: Entity[], report: Report): void {
	const [first] = cycle;
	if (!first) return;
	const names = [...cycle.slice(0, 10), first].map(({name}) => name).join(' extends ');
	const {draft, scope} = first.founder;
	report.warn({file: scope.facts.file, line: draft.line}, 'inheritance-cycle', `inheritance cycle: ${names}`);
}

/** Reports each type that is its own ancestor, once for each cycle. */
export function reportInheritanceCycles(entities: Entity[], report: Report): void {
	const seen = new Set<Entity>();
	for (const start of entities) {
		if (start.bases.length === 0 || seen.has(start)) continue;
		const trail = [{entity: start, next: 0}];
		const depths = new Map([[start, 0]]);
		for (let top = trail.at(-1); top; top = trail.at(-1)) {
			seen.add(top.entity);
			const base = top.entity.bases[top.next++];
			if (!base) depths.delete(trail.pop()?.entity as Entity);
			else if (depths.has(base))
				reportCycle(
					trail.slice(depths.get(base)).map(({entity}) => entity),
					report,
				);
			else if (!seen.has(base)) depths.set(base, trail.push({entity: base, next: 0}) - 1);
		}
	}
}
