import {flatMap} from '../../model/grouping.js';
import {isType} from '../../model/traits.js';
import {wholeModule} from '../../syntax/file-syntax.js';
import {type Entity, isEntity} from '../entity.js';
import type {Binding} from '../scope.js';
import type {Tree} from './tree.js';

/**
 * A name that a module, a namespace or an object offers. `isListed` is set where it is only a property, and not an
 * export.
 */
export type ExportEntry = {name: string; entity: Entity; isListed?: boolean};

/** `exports.Cart = shop.Cart` exports the class, not the instance's property that leads to it. */
function skipInstanceAlias(entity: Entity, exporter: Entity): Entity {
	const {original, parent, isInstance} = entity;
	return original && isType(original) && parent !== exporter && isInstance ? original : entity;
}

/** What an export leads to. For another package's export, that is the variable which `addExternalExports` made. */
function targetsOf(name: string, binding: Binding, tree: Tree): Entity[] {
	const comment = binding.scope.exportComments.get(name);
	const commented = comment && tree.entityOf(comment);
	if (commented?.alias && !commented.replacedBy) return [commented];
	const found = tree.paths.follow(binding, []);
	if (found.every(isEntity)) return found;
	return [...(tree.entityOf(binding.scope.container)?.shown.childrenNamed(name) ?? [])];
}

function declaredExportsOf(exporter: Entity, tree: Tree): ExportEntry[] {
	const entries: ExportEntry[] = [];
	for (const [name, bindings] of tree.paths.exportTables.of(exporter).named) {
		const found = flatMap(bindings, binding => targetsOf(name, binding, tree));
		const shown = found.map(entity => skipInstanceAlias(entity, exporter).shown);
		for (const entity of shown.length > 1 ? new Set(shown) : shown)
			entries.push({name: name === wholeModule ? 'default' : name, entity});
	}
	return entries;
}

/** The properties of `shapes = {Circle: require('./circle')}`, which are declared elsewhere. */
function listedIn(owner: Entity): ExportEntry[] {
	return owner.children
		.filter(child => child.replacedBy && child.firstDraft.keep !== 'if-used' && child.shown.parent !== owner)
		.map(child => ({name: child.name, entity: child.shown, isListed: true}));
}

/** What the entity exports, then what it lists. */
export function exportEntriesOf(owner: Entity, tree: Tree): ExportEntry[] {
	if (owner.replacedBy) return [];
	// A commented `export * as shapes` is a namespace with that module's exports.
	if (owner.kind === 'namespace' && owner.alias?.isExportComment && owner.original)
		return declaredExportsOf(owner.original.shown, tree);
	const listed = owner.kind === 'module' || owner.children.length === 0 ? [] : listedIn(owner);
	if (owner.bodies.length === 0) return listed;
	const exported = declaredExportsOf(owner, tree);
	const names = new Set(exported.map(({name}) => name));
	return [...exported, ...listed.filter(({name}) => !names.has(name))];
}
