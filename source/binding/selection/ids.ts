import {modulePrefix} from '../../comments/namepath.js';
import {isMember} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import {isInAssignedNamespace} from '../tree/kinds.js';

/** Whether the member belongs to its owner itself rather than to instances. A plain object has no instances. */
export function isStaticMember(entity: Entity): boolean {
	const {parent, kind} = entity;
	if (!parent || !isMember(entity) || kind === 'constructor' || kind === 'event') return false;
	return !entity.isInstance || parent.kind === 'variable';
}

function plainIdOf(entity: Entity, ids: ReadonlyMap<Entity, string>): string {
	const {parent, name, kind} = entity;
	if (entity.isFile) return entity.firstDraft.scope.facts.file;
	if (!parent) return kind === 'module' ? modulePrefix + name : name;
	const label = kind === 'event' ? `event:${name}` : name;
	if (parent.kind === 'module') return `${ids.get(parent)}:${label}`;
	return ids.get(parent) + (isMember(entity) && !isStaticMember(entity) ? '#' : '.') + label;
}

/**
 * The kind that is added to a repeated id. Under an `export =` function it is `method` or `property`, so that
 * published ids stay the same.
 */
function suffixOf(entity: Entity): string {
	if (!isInAssignedNamespace(entity)) return entity.kind;
	return entity.kind === 'function' ? 'method' : entity.kind === 'variable' ? 'property' : entity.kind;
}

/** Gives each entity an id such as `cameras/Camera.js:Camera#lookAt`. A repeated id gets its kind, and then a number. */
export function assignIds(entities: Entity[]): Map<Entity, string> {
	const ids = new Map<Entity, string>();
	const taken = new Set<string>();
	const counts = new Map<string, number>();
	for (const entity of entities) {
		const plain = plainIdOf(entity, ids);
		let id = taken.has(plain) ? `${plain}(${suffixOf(entity)})` : plain;
		while (taken.has(id)) {
			const count = (counts.get(plain) ?? 1) + 1;
			counts.set(plain, count);
			id = `${plain}(${suffixOf(entity)} ${count})`;
		}
		taken.add(id);
		ids.set(entity, id);
	}
	return ids;
}
