import {expect, test} from 'vitest';
import {readFacts} from '../../source/declarations/read-facts.js';

test('kept pairs list every doc as written, with its code and the draft that it ended up in', () => {
	const text = `/** @license MIT */
		var shapes = {};
		/** Measures. @param {number} side */
		function area(side) {
			/** A local. */
			var square = side * side;
		}
		shapes.area = area;
		/** On nothing. */`;
	const {pairs, drafts} = readFacts({path: 'a.js', text}, {keepPairs: true});
	const rows = pairs.map(({comment, description, tags, declaration, draft}) => [
		comment,
		description + tags.map(({tag, body}) => `@${tag}${body}`).join(''),
		declaration?.name,
		drafts[draft]?.name,
	]);
	expect(rows).toEqual([
		[undefined, '', 'shapes', 'shapes'],
		[1, 'Measures.@param {number} side ', 'area', 'area'],
		[2, 'A local.', 'square', undefined],
		[undefined, '', 'area', 'area'],
		[3, 'On nothing.', undefined, undefined],
		[0, '@license MIT ', undefined, undefined],
	]);
});
