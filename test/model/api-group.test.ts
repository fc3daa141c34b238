import {expect, test} from 'vitest';
import {Api} from '../../source/model/api.js';
import {ApiGroup} from '../../source/model/api-group.js';
import {exportedSymbols} from '../../source/model/exports.js';
import {
	basesOf,
	inheritedMembersOf,
	overridersOf,
	subclassesOf,
	unresolvedBasesOf,
} from '../../source/model/inheritance.js';
import {modelOf} from '../support/sketch.js';

// Both have an `index.ts:View`, so a query that went by ids would mix them up.
const app = new Api(
	modelOf({'index.ts': "import {View as Base} from 'kit';\nexport class View extends Base { draw() {} }"}),
);
const kit = new Api(
	modelOf({'index.ts': 'class Node { remove() {} }\nexport class View extends Node { draw() {} hide() {} }'}),
);
const group = new ApiGroup([app, kit], (_, {external}) => exportedSymbols(kit, kit.get('index.ts'), external.name)[0]);
const [mine, theirs] = [app.get('index.ts:View'), kit.get('index.ts:View')];

test('a class inherits from its base in another package, and from the ancestors of that', () => {
	expect(basesOf(group, mine)[0]).toBe(theirs);
	const groups = inheritedMembersOf(group, mine);
	expect(groups.map(({members}) => members.map(({name}) => name))).toEqual([['hide'], ['remove']]);
	expect(group.apiOf(groups[1].from)).toBe(kit);
});

test("a package's class finds its subclasses and overrides in the others", () => {
	expect(subclassesOf(group, theirs)[0]).toBe(mine);
	expect(overridersOf(group, kit.get('index.ts:View#draw'))[0]).toBe(app.get('index.ts:View#draw'));
	expect(subclassesOf(kit, theirs)).toEqual([]);
});

test('a base is unresolved until its package is in the group', () => {
	expect(unresolvedBasesOf(app, mine).map(({link}) => link.external)).toEqual([{module: 'kit', name: 'View'}]);
	expect(unresolvedBasesOf(group, mine)).toEqual([]);
});
