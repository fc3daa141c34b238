import {wholeModule} from '../syntax/file-syntax.js';
import {shownAs} from './aliases.js';
import {type Entity, isEntity} from './entity.js';
import type {Names} from './names.js';

/** A name that a module, a namespace or an object offers, and what it is. */
export type Offer = {name: string; entity: Entity};

function declaredExportsOf(holder: Entity, names: Names): Offer[] {
	return [...names.exportsOf(holder).named].flatMap(([name, meanings]) => {
		const found = meanings.flatMap(meaning => names.follow(meaning, [])).filter(isEntity);
		return [...new Set(found.map(shownAs))].map(entity => ({name: name === wholeModule ? 'default' : name, entity}));
	});
}

/** The members of `shapes = {Circle: require('./circle')}`, which are declared elsewhere. */
function listedIn(holder: Entity): Offer[] {
	const listed = holder.children.filter(child => child.standIn && child.founder.draft.keep !== 'if-used');
	return listed
		.map(child => ({name: child.name, entity: shownAs(child)}))
		.filter(({entity}) => entity.parent !== holder);
}

/** What the entity exports or lists. Marks the former as exported. */
export function offersOf(holder: Entity, names: Names): Offer[] {
	if (holder.standIn) return [];
	const exported = holder.bodies.length > 0 ? declaredExportsOf(holder, names) : [];
	const listed = holder.kind === 'module' ? [] : listedIn(holder);
	for (const {entity} of exported) entity.isExported = true;
	if (listed.length > 0 && holder.kind === 'variable') holder.kind = 'namespace';
	const taken = new Set(exported.map(({name}) => name));
	return [...exported, ...listed.filter(({name}) => !taken.has(name))];
}
