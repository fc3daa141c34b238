import {expect, test} from 'vitest';
import {maxTypeDepth} from '../../../source/comments/types/parse-type.js';
import {namesInType} from '../../../source/comments/types/type-names.js';

test.each([
	['Array.<Shape>|?Point=', ['Array', 'Shape', 'Point']],
	['function(this:Window, ...Shape): !Point', ['function', 'Window', 'Shape', 'Point']],
	['{size: Size, draw(on: Canvas): void, [key: string]: Extra}', ['Size', 'Canvas', 'string', 'Extra']],
	['{\n\tdraw(): Shape\n\tmap<T>(each: T): T\n\t<U>(value: U): Point\n}', ['Shape', 'Point']],
	['<T extends Shape>(shape: T) => T', ['Shape']],
	['{[Key in keyof Shape]?: Shape[Key]}', ['Shape', 'Shape']],
	['Shape extends Box<infer Item> ? Item : Point', ['Shape', 'Box', 'Point']],
	['[first: Shape, ...rest: Point[]]', ['Shape', 'Point']],
	["'Shape' | `on ${Name}` /* Point */", ['Name']],
	["`${Host}${Port extends '' ? '' : `:${Port}`}/${Box<{a: Path}>} $ Text`", ['Host', 'Port', 'Port', 'Box', 'Path']],
	['module:geometry/shapes~Circle', ['module:geometry/shapes~Circle']],
	['(value: unknown) => value is Shape', ['Shape']],
	['Map<Shape, Point', ['Map', 'Shape', 'Point']],
])('%j refers to %j', (type, names) => {
	expect(namesInType(type).map(({name}) => name)).toEqual(names);
});

test('an imported type knows its module, and "typeof" means a value', () => {
	expect(namesInType("import('./shapes').Circle | typeof origin")).toMatchObject([
		{name: 'Circle', start: 19, from: './shapes'},
		{name: 'origin', isValue: true},
	]);
});

test('a type past the nesting limit is refused', () => {
	const nested = depth => `${'Box<'.repeat(depth)}Shape${'>'.repeat(depth)}`;
	expect(namesInType(nested(maxTypeDepth - 1))).toHaveLength(maxTypeDepth);
	expect(namesInType(nested(maxTypeDepth + 1))).toBeUndefined();
});
