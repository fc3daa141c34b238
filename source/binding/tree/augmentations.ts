import {isScope} from '../../model/traits.js';
import {wholeModule} from '../../syntax/file-syntax.js';
import {type Entity, isEntity} from '../entity.js';
import {isAugmentation, type ScopedDraft} from '../scope.js';
import type {OwnersHost} from './owners.js';

/** What a `declare module './shapes'` adds to: that file or, after `export = shapes`, that namespace. */
export function augmentedBy(draft: ScopedDraft, tree: OwnersHost): Entity | undefined {
	const file = isAugmentation(draft) ? tree.importedFile(draft.scope, draft.name) : undefined;
	const whole = file && tree.paths.walk(file, [wholeModule]).filter(isEntity);
	return whole?.find(entity => entity.bodies.length > 0) ?? file;
}

const isOpen = (draft: ScopedDraft): boolean => draft.kind === 'interface' || draft.kind === 'enum' || isScope(draft);

/** An interface in an augmentation merges with the module's export of that name, in whichever file that is declared. */
export function exportAugmentedBy(draft: ScopedDraft, module: Entity, tree: OwnersHost): Entity | undefined {
	if (draft.owner !== draft.scope.index || !isOpen(draft) || !isAugmentation(draft.scope.container)) return undefined;
	const bindings = tree.paths.exportTables.beforeAugmentations(module).named.get(draft.name) ?? [];
	const exported = bindings.flatMap(binding => tree.paths.follow(binding, [])).filter(isEntity);
	return exported.find(({firstDraft}) => firstDraft.kind === 'class' || isOpen(firstDraft));
}
