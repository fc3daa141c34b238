// Generators of comments and types: soups of the pieces that the parsers give a meaning to.
import fc from 'fast-check';

const words = (list: string) => fc.constantFrom(...list.split(' '));
const soup = (piece: fc.Arbitrary<string>, maxLength: number) =>
	fc.array(piece, {maxLength, size: 'max'}).map(pieces => pieces.join(''));

/** A few names, so that they often meet. Some are special to JavaScript's objects. */
export const name = words('A B C a b c constructor prototype __proto__ toString exports default Promise é 名');

export const namepath = fc
	.tuple(words(' module: event:  '), name, fc.array(fc.tuple(words('. # ~ .prototype.'), name), {maxLength: 2}))
	.map(([prefix, first, steps]) => prefix + first + steps.flat().join(''));

const typeToken = words(
	'< > .< ( ) [ ] { } | & , ; : ? ! = * ... => . # ` ${ \' " \\ // /* typeof keyof infer extends in is new this ' +
		"function import('./a') #obj( readonly 1 string",
);

export const typeText = soup(fc.oneof(namepath, typeToken, fc.constantFrom(' ', '\n')), 14);

export const tag = words(
	'module namespace class constructor constructs interface mixin external enum typedef callback function method member ' +
		'const attribute event name alias memberof for lends static instance inner global classdesc file param property ' +
		'returns template type default extends mixes implements overload ignore private exports fires see borrows ' +
		'inheritdoc import example deprecated custom',
).map(each => `@${each}`);

const markup = words('{@link {@code {@inheritDoc @?class } { [ ] ( ) | ` ``` ~~~ @ @@ - = " * <b> </b> # as a@b.c 😀');
const space = fc.constantFrom(' ', ' ', ' ', '\n', '\n\n', '\n    ', '\t', '');
const piece = fc.oneof(
	tag,
	namepath,
	markup,
	typeText.map(type => `{${type}}`),
);

/** Anything that may stand inside a comment. */
export const commentText = soup(
	fc.tuple(piece, space).map(parts => parts.join('')),
	12,
);

/** A comment's text that is mostly well-formed tags, and so has an effect. */
export const tagList = soup(
	fc
		.tuple(
			tag,
			fc.oneof(
				fc.constant(''),
				namepath.map(each => `{${each}}`),
			),
			fc.oneof(fc.constant(''), namepath),
			words(' Text.  '),
		)
		.map(parts => `${parts.join(' ')}\n`),
	3,
);
