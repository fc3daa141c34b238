import {modulePrefix} from '../comments/namepath.js';
import {isMember} from '../model/traits.js';
import type {Entity} from './entity.js';
import {isStaticMember} from './kinds.js';

function plainIdOf(entity: Entity): string {
	const {parent, name, kind} = entity;
	if (entity.isFile) return entity.founder.scope.facts.file;
	if (!parent) return kind === 'module' ? modulePrefix + name : name;
	const label = kind === 'event' ? `event:${name}` : name;
	if (parent.kind === 'module') return `${parent.id}:${label}`;
	return parent.id + (isMember(entity) && !isStaticMember(entity) ? '#' : '.') + label;
}

/** Gives each entity an id such as `cameras/Camera.js:Camera#lookAt`. A namesake adds its kind, and then a number. */
export function assignIds(entities: Entity[]): void {
	const taken = new Set<string>();
	const counts = new Map<string, number>();
	for (const entity of entities) {
		const plain = plainIdOf(entity);
		let id = taken.has(plain) ? `${plain}(${entity.kind})` : plain;
		while (taken.has(id)) {
			const count = (counts.get(plain) ?? 1) + 1;
			counts.set(plain, count);
			id = `${plain}(${entity.kind} ${count})`;
		}
		taken.add(id);
		entity.id = id;
	}
}
