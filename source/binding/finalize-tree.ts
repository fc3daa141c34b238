import {eachInSteps, type Steps} from '../model/steps.js';
import {callSignatureName} from '../syntax/file-syntax.js';
import {settleAlias} from './aliases.js';
import {addConstructor, describeByConstructor} from './constructors.js';
import {type Entity, inTreeOrder} from './entity.js';
import {type Offer, offersOf} from './exporting.js';
import {assignIds} from './ids.js';
import {fitKindToOwner, settleKind} from './kinds.js';
import {symbolsAmong} from './pruning.js';
import {compareTexts, type Report} from './report.js';
import {mainPartOf} from './symbols.js';
import type {Tree} from './tree.js';
import {markLeftOvers} from './visibility.js';

/** The entities that are symbols, in the model's order, and what each exports. */
export type Shape = {entities: Entity[]; offers: Map<Entity, Offer[]>};

/** In source order, with what the owner's own file declares first. */
function sortBySource(entities: Entity[], owner?: Entity): void {
	if (entities.length < 2) return;
	const home = owner && mainPartOf(owner).scope.facts.file;
	const places = new Map(
		entities.map(entity => {
			const {scope, draft} = mainPartOf(entity);
			return [entity, {file: scope.facts.file === home ? '' : scope.facts.file, line: draft.line}];
		}),
	);
	entities.sort((a, b) => {
		const [left, right] = [places.get(a), places.get(b)];
		return left && right ? compareTexts(left.file, right.file) || left.line - right.line : 0;
	});
}

/** Decides what each entity of a grown tree is, and whether the model has it. */
export function* shapeTree(tree: Tree, report: Report): Steps<Shape> {
	const grown = inTreeOrder(tree.roots);
	const offers = new Map<Entity, Offer[]>();
	yield* eachInSteps(grown, entity => {
		describeByConstructor(entity);
		settleKind(entity);
	});
	yield* eachInSteps(grown, entity => settleAlias(entity, tree, report));
	yield* eachInSteps(grown, entity => {
		const offered = offersOf(entity, tree.names);
		if (offered.length > 0) offers.set(entity, offered);
	});
	yield* eachInSteps(grown, entity => {
		fitKindToOwner(entity);
		addConstructor(entity);
		sortBySource(entity.children, entity);
	});
	sortBySource(tree.roots);
	const entities = symbolsAmong(inTreeOrder(tree.roots), offers).filter(({name}) => name !== callSignatureName);
	yield;
	markLeftOvers(entities);
	assignIds(entities);
	return {entities, offers};
}
