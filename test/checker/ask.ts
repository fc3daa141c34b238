import {loadProject} from '../../source/project/load.js';
import {questionFor} from '../../source/project/types/symbol-questions.js';
import {typesOf} from '../../source/project/types/type-store.js';
import {meaningOf} from '../../source/search/expressions/meaning.js';
import {folderWith} from '../support/folder.js';

/** A project of these files. A text alone is its `index.ts`. */
export const projectWith = (tree, options = {cache: false}) =>
	loadProject([folderWith(typeof tree === 'string' ? {'index.ts': tree} : tree)], options);

/** The checker's question for a name or an expression. */
export async function questionAbout(project, typed) {
	const meaning = await meaningOf(project, typed);
	const question = meaning.kind === 'symbol' ? questionFor(project, meaning.symbol) : meaning.question;
	if (!question) throw new Error(`${typed} is ${meaning.kind}: ${meaning.message}`);
	return question;
}

/** The checker's answer about a name or an expression. */
export async function answerTo(project, typed) {
	const {answer, failure} = await typesOf(project).ask(await questionAbout(project, typed));
	if (failure) throw new Error(failure.reason);
	return answer;
}

/** A signature on one line. */
export function signatureLine({params, returns}) {
	const list = params.map(
		each => `${each.rest ? '...' : ''}${each.name}${each.optional ? '?' : ''}: ${each.type.text}`,
	);
	return `(${list.join(', ')}): ${returns?.type.text}`;
}

/** Each member on one line: `static name?: type = default // description`. */
export const memberLines = members =>
	members?.map(({name, modifiers, type, signatures, value, description}) =>
		[
			modifiers.includes('static') ? 'static ' : '',
			name,
			modifiers.includes('optional') ? '?' : '',
			signatures ? signatureLine(signatures[0]) : type && `: ${type.text}`,
			value && ` = ${value}`,
			description && ` // ${description}`,
		].join(''),
	);

/** A type that takes minutes and gigabytes to work out, in a text that is quick to parse. */
export const hostileType = `
	type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
	type Many = \`\${Digit}\${Digit}\${Digit}\${Digit}\`;
	type Pairs<A, B> = A extends unknown ? (B extends unknown ? ([A, B] extends [B, A] ? 1 : 0) : never) : never;
	${Array.from({length: 200}, (_, index) => `type Part${index} = Pairs<\`${index}\${Many}\`, Many>;`).join('\n')}
	export type Hostile = ${Array.from({length: 200}, (_, index) => `Part${index}`).join(' | ')};
`;
