import {expect, test} from 'vitest';
import {projectFromSources} from '../../../source/project/from-sources.js';
import {pageQuestionFor} from '../../../source/project/types/symbol-questions.js';

const shared = 'interface Options { size: number }\nclass Base {}\n';

function needsChecker(file, code) {
	const project = projectFromSources({[file]: file.endsWith('.ts') ? shared + code : code});
	return (
		pageQuestionFor(
			project,
			project.api.symbols.find(({name}) => name === 'it'),
		) !== undefined
	);
}

test.each([
	['a.ts', 'export function it(text: string, base: Base): Promise<number[]> {}'],
	['a.ts', 'export function it(text: string) { console.log(text); }'],
	['a.ts', 'export interface it { options: Options }'],
	['a.ts', 'export const it = 3;'],
	['a.ts', 'export enum it { A }'],
	['a.js', '/** @param {{size: number}} options\n@returns {number} */\nexport function it(options) { return 1; }'],
	['a.js', 'class Base {}\nexport class it extends Base {}'],
	['a.js', 'export class it {\nstart() {}\nstop() {}\nget size() { return count(); }\n}'],
	['a.js', '/** @class */\nfunction it() { this.size = compute(); }'],
	['a.js', '// @module shop @class it @method add @return {Number}'],
])('%s: nothing is to be worked out in %s', (file, code) => {
	expect(needsChecker(file, code)).toBe(false);
});

test.each([
	['a.ts', 'export function it(options: Options): void {}'],
	['a.ts', 'export function it() { return 1; }'],
	['a.ts', "export type it = Omit<Options, 'size'>;"],
	['a.ts', 'export class it extends Base {}'],
	['a.ts', 'export declare const it: Base;'],
	['a.js', 'export const it = make();'],
	['a.js', "import {Base} from 'other';\nexport class it extends Base {}"],
])('%s: the checker is asked about %s', (file, code) => {
	expect(needsChecker(file, code)).toBe(true);
});
