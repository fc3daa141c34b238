import {expect, test} from 'vitest';
import {partsOfType} from '../../../source/comments/types/type-parts.js';
import {modelOf} from '../../support/sketch.js';

const outline = parts =>
	parts.flatMap(part => [
		`${part.role} ${part.name ?? part.type.text}${part.optional ? '?' : ''}${part.description && `: ${part.description}`}`,
		...outline(part.parts).map(line => `  ${line}`),
	]);

/** The parts of a type alias, as the model has it. */
function partsOfAlias(type) {
	const {symbols} = modelOf({'a.ts': `export interface Oven {}\nexport type Subject = ${type};`});
	return partsOfType(symbols.find(({name}) => name === 'Subject').type);
}

test.each([
	['{/** When. */ hours?: {/** From. */ opens: number}}', ['field hours?: When.', '  field opens: From.']],
	['Promise<Array<{/** Minutes. */ time: number}>> | undefined', ['field time: Minutes.']],
	["Oven & {/** Kind. */ 'content-type': string}[]", ['field content-type: Kind.']],
	[
		"\n/** Hot. */\n| 'grill'\n/** Low. */\n| 'warm'\n| 'off'",
		["choice 'grill': Hot.", "choice 'warm': Low.", "choice 'off'"],
	],
	["/** Hot. */ 'grill' | /** Low. */ 'warm'", ["choice 'grill': Hot.", "choice 'warm': Low."]],
	['{a: 1} | {/** Two. */ b: 2}', ['choice {a: 1}', '  field a', 'choice {/** Two. */ b: 2}', '  field b: Two.']],
	['Map</** The name. */ string, Oven>', ['argument string: The name.', 'argument Oven']],
	['[/** Across. */ x: number, y: number]', ['element x: Across.', 'element y']],
	['(/** How hot. */ heat: number, fan: boolean) => void', ['parameter heat: How hot.']],
	[
		'{/** Heats.\n@param to The target. */ heat(to: number): void}',
		['field heat: Heats.', '  parameter to: The target.'],
	],
	['keyof {a: 1}', []],
])('the comments inside %j are found', (type, expected) => {
	expect(outline(partsOfAlias(type))).toEqual(expected);
});

test('a part has its own links, default and modifiers', () => {
	const [part] = partsOfAlias('{\n/**\n * Where.\n * @default `null`\n * @deprecated Gone.\n */\nplace: null | Oven}');
	expect(part).toMatchObject({
		default: 'null',
		modifiers: ['deprecated'],
		type: {text: 'null | Oven', links: [{name: 'Oven', start: 7}]},
	});
});
