import {expect, test} from 'vitest';
import {parseTagBody} from '../../source/comments/tag-body.js';

test.each([
	[' (Plough:class) for more', '(Plough:class)', 'for more'],
	[' farm!Plough.(cut:2)', 'farm!Plough.(cut:2)', ''],
	[' cut(depth:number)', 'cut', '(depth:number)'],
	[' Map<Key, Value> by key', 'Map<Key, Value>', 'by key'],
	[' shop."gift card" too', 'shop."gift card"', 'too'],
])('the name in %j is %j', (body, name, text) => {
	expect(parseTagBody(body, 'name', false)).toMatchObject({name, text});
});
