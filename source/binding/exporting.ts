import {isType} from '../model/traits.js';
import {wholeModule} from '../syntax/file-syntax.js';
import {shownAs} from './aliases.js';
import {type Entity, isEntity} from './entity.js';
import type {Names} from './names.js';
import type {Meaning} from './scope.js';

/** A name that a module, a namespace or an object offers, and what it is. */
export type Offer = {name: string; entity: Entity};

/** `exports.Cart = shop.Cart` offers the class, not the property that leads to it. */
const meantBy = (entity: Entity, holder: Entity): Entity =>
	entity.original && isType(entity.original) && entity.parent !== holder && entity.isInstance
		? entity.original
		: entity;

/** What an export leads to. For something of another package, that is the variable which stands for it here. */
function entitiesMeant(name: string, meaning: Meaning, names: Names): readonly Entity[] {
	const found = names.follow(meaning, []);
	if (found.every(isEntity)) return found;
	const [file] = names.follow({scope: meaning.scope, part: meaning.scope.holder}, []).filter(isEntity);
	return file ? shownAs(file).childrenNamed(name) : [];
}

function declaredExportsOf(holder: Entity, names: Names): Offer[] {
	return [...names.tables.of(holder).named].flatMap(([name, meanings]) => {
		const found = meanings.flatMap(meaning => entitiesMeant(name, meaning, names));
		const offered = new Set(found.map(entity => shownAs(meantBy(entity, holder))));
		return [...offered].map(entity => ({name: name === wholeModule ? 'default' : name, entity}));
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
