import {namesInType} from '../../comments/types/type-names.js';
import {utilityTypes} from '../../model/inheritance.js';
import {eachInSteps, type Steps} from '../../model/steps.js';
import {type Entity, isEntity} from '../entity.js';
import type {Bases} from '../lookup/members.js';
import {locationOf, type Report} from '../report.js';
import type {Selection} from '../selection/select-symbols.js';
import type {Tree} from '../tree/tree.js';
import {NameResolver, type Site} from './name-resolver.js';

/** The entity that a heritage clause names: `Base` in `Base<Item>` and in `Partial<Base>`. */
function baseIn(clause: string, site: Site, resolver: NameResolver): Entity | undefined {
	const head = namesInType(clause)?.find(({name}) => !utilityTypes.has(name) || site.scope.names.has(name));
	const [only, other] = head ? resolver.resolveType(head, site).referents : [];
	return isEntity(only) && !other ? only : undefined;
}

/** Resolves what each symbol extends or implements, so that links can reach inherited members. */
export function* resolveBases(tree: Tree, selection: Selection): Steps<Bases> {
	const bases = new Map<Entity, Entity[]>();
	const resolver = new NameResolver(tree, selection, bases);
	yield* eachInSteps(selection.ids.keys(), entity => {
		if (entity.assignedBases.length === 0 && !entity.drafts.some(draft => draft.extends ?? draft.implements)) return;
		const written = entity.drafts.flatMap(draft =>
			[...(draft.extends ?? []), ...(draft.implements ?? [])].map(base => ({base, scope: draft.scope})),
		);
		const found = [...written, ...entity.assignedBases].flatMap(
			({base, scope}) => baseIn(base, {entity, scope}, resolver) ?? [],
		);
		if (found.length > 0) bases.set(entity, found);
	});
	return bases;
}

/** The plain objects that classes take instance members from. */
export function mixinsAmong(bases: Bases): Set<Entity> {
	const ofClasses = [...bases].flatMap(([entity, its]) => (entity.kind === 'class' ? its : []));
	return new Set(ofClasses.filter(base => base.kind === 'variable'));
}

const maxNamesInCycle = 10;

function reportCycle(cycle: Entity[], report: Report): void {
	const [first] = cycle;
	if (!first) return;
	const names = [...cycle.slice(0, maxNamesInCycle), first].map(({name}) => name).join(' extends ');
	report.warn(locationOf(first.firstDraft), 'inheritance-cycle', `inheritance cycle: ${names}`);
}

/** Reports each cycle of inheritance once. The search is depth first, with a stack of its own for very long chains. */
export function reportInheritanceCycles(bases: Bases, report: Report): void {
	const seen = new Set<Entity>();
	for (const start of bases.keys()) {
		if (seen.has(start)) continue;
		const stack = [{entity: start, nextBase: 0}];
		const depths = new Map([[start, 0]]);
		for (let top = stack.at(-1); top; top = stack.at(-1)) {
			seen.add(top.entity);
			const base = bases.get(top.entity)?.[top.nextBase++];
			if (!base) {
				depths.delete(top.entity);
				stack.pop();
			} else if (depths.has(base)) {
				const cycle = stack.slice(depths.get(base)).map(({entity}) => entity);
				reportCycle(cycle, report);
			} else if (!seen.has(base)) {
				depths.set(base, stack.length);
				stack.push({entity: base, nextBase: 0});
			}
		}
	}
}
