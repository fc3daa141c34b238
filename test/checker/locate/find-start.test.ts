import {expect, test} from 'vitest';
import {questionFor} from '../../../source/project/types/symbol-questions.js';
import {typesOf} from '../../../source/project/types/type-store.js';
import {memberLines, projectWith, signatureLine} from '../ask.js';

const files = {
	'a.ts': [
		'export class Cup {',
		'	constructor(readonly size: number) {}',
		'}',
		'export interface Maker {',
		'	new (size: number): Cup;',
		'}',
		'export interface Left { side: 1 }; export interface Right { side: 2 }',
		'export default (count: number) => [count];',
	].join('\n'),
	'b.js': [
		'/**',
		' * @typedef {object} Tag',
		' * @property {string} text What it says.',
		' */',
		'export const shelf = {top: 1};',
		'/** The lowest. */',
		'shelf.bottom = {depth: 2};',
	].join('\n'),
};

test.each([
	['a constructor', 'a.ts:Cup#constructor', '(size: number): Cup'],
	['a parameter property', 'a.ts:Cup#size', 'number'],
	['a construct signature', 'a.ts:Maker#constructor', '(size: number): Cup'],
	['a member that shares its line with a namesake', 'a.ts:Right#side', '2'],
	['a default export without a name', 'a.ts:a', '(count: number): number[]'],
	['a value that is assigned to an object', 'b.js:shelf.bottom', '{depth: number}'],
])('the checker finds %s', async (_, id, expected) => {
	const project = await projectWith(files);
	const {answer} = await typesOf(project).ask(questionFor(project, project.api.get(id)));
	expect(answer.signatures ? signatureLine(answer.signatures[0]) : answer.type.text).toBe(expected);
});

test('the checker finds a type that a comment declares', async () => {
	const project = await projectWith(files);
	const {answer} = await typesOf(project).ask(questionFor(project, project.api.get('b.js:Tag')));
	expect(memberLines(answer.members)).toEqual(['text: string // What it says.']);
});
