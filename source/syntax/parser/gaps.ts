// Valid code that the grammars reject. Each gap has a mask: text of the same length that they accept. The masked text
// is parsed, and names and types are still read from the original, so a mask only has to keep the tree's shape.
import type {Node} from './grammar.js';

/** `pattern` is tried at each word and sign near an error, on text whose comments are blanked out. */
export type Gap = {pattern: RegExp; mask(matched: string): string};

const blank = (text: string): string => ' '.repeat(text.length);
const identifier = (text: string): string => '_'.repeat(text.length);
const padded = (replacement: string) => (text: string) => replacement.padEnd(text.length);
/** For a pattern that ends with one white-space character. */
const endedWith = (sign: string) => (text: string) => text.slice(0, -1) + sign;

/** Makes a gap from a regular expression in a template, where spaces stand for optional white space. */
function gap(mask: Gap['mask']) {
	return (...template: Parameters<typeof String.raw>): Gap => {
		const source = String.raw(...template).replaceAll(' ', String.raw`\s*`);
		return {mask, pattern: new RegExp(source, 'y')};
	};
}

const oneOf = (words: string): string => `(?:${words.replaceAll(' ', '|')})\\b`;

const name = String.raw`[\w$\u0080-\uffff]+`;
const string = String.raw`(?:'[^'\n]*'|"[^"\n]*")`;
const typeArguments = '<(?:[^<>`]|(?<==)>|<[^<>`]{0,500}>){1,500}(?<!=)>';
const patternText = String.raw`(?:[\w$\s:,.]|\{[\w$\s:,.]*\}){1,500}`;
const lineBreak = String.raw`[^\S\n]*\n`;
const predicate = String.raw`is[^\S\n]+[\w$'"{[]`;

const primitive = oneOf('any bigint boolean never number object string symbol undefined unknown');
const reserved = oneOf('const false function import in instanceof new null this true void');
const modifier = oneOf('abstract accessor declare override private protected public readonly static');
const infixKeyword = oneOf('as extends in instanceof is of satisfies');
const contextualKeyword = oneOf(
	'abstract async await declare get let module namespace override readonly set static type using',
);
/** Words that are keywords only when something follows them. */
const prefixKeyword = oneOf(
	'abstract accessor as asserts await infer interface keyof readonly satisfies type typeof unique using yield',
);

const typeEnd = String.raw`(?:\b(?!${infixKeyword}|new\b)${name}|(?<!=)>|[\])}'"\x60])`;
const comment = String.raw`(?:\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)`;

const keywordsAsNames = [
	// `{abstract?: boolean}`, `export {type}`, `using = 1`
	gap(identifier)`${prefixKeyword}(?= (?:[:?=,;)}\]>]|!:|\.[^.\d]|\+\+;|${predicate}|as\s+${name} [,}]))`,
	// `abstract(): void`, `accessor<T>(): T`, `using + 1`
	gap(identifier)`${oneOf('abstract accessor using')}(?= [(<+/&|-])`,
	// `(type extends string ? 1 : 2)`, `{[module in keyof Parts]: 1}`, `(namespace | undefined)`
	gap(identifier)`(?<=[([] )(?:${contextualKeyword}|${primitive})(?=\s+(?:extends|in)\s+[^\s:?])`,
	gap(identifier)`(?<=\( )${contextualKeyword}(?= [|&.]| \) \[)`,
	// `(type[number])`, `(set<Item>)`
	gap(identifier)`(?<=\( )(?!readonly|async)${contextualKeyword}(?=[[<])`,
	// `[symbol: string]`, `{in: string}`, `[new?: Item]`
	gap(identifier)`(?:${primitive}|${reserved})(?= (?:\? )?:)`,
	// `([number, text]: Row) => void`
	gap(identifier)`(?<=\( \[[\w$\s,]{0,200})${primitive}(?=[\w$\s,]{0,200}\] :)`,
	// `(any) => void`, `string.Format`
	gap(identifier)`${primitive}(?= (?:\.|=>|\) =>|${predicate}))`,
	// A member such as `in(list): boolean` or `in_reply_to: string`, after one that has no semicolon
	gap(identifier)`(?<=\n )in(?:stanceof)?(?=[(<_$\d])`,
];

/** These are in so many TypeScript files that they are masked before the first parse. */
export const commonGaps = [
	// `interface Box<in out T>`
	gap(blank)`(?<=(?:[<,]|[<,] const|[<,] in) )(?:in|out)(?=\s+(?!${infixKeyword})${name})`,
	// The same after a comment, where a lone `in` may be the operator
	gap(blank)`(?<=\*\/ (?:in )?)(?:out|in(?=\s+out\s))(?=\s+(?!${infixKeyword})${name})`,
	// A call signature `<T>(item: T): T`, after a member that has no semicolon
	gap(endedWith(';'))`[^\S\n](?=<[\w\n])(?<=\n[^\S\n]*)(?<=(?<!\/\/.*)${typeEnd} (?:${comment} ){0,6})`,
	// An escaped backtick in a template literal type
	gap(identifier)`\\\x60`,
	// `import('./parts').Part<T>`
	gap(identifier)`import\(${string}\)(?=[\w$.]+<)`,
];

/** Where a common gap may start. */
export const commonGapStarts = /\\.|\b(?:in|out|import)\b|[ \t](?=<)/g;

const types = [
	// `keyof readonly Item[]`
	gap(blank)`(?<=\bkeyof )readonly\b`,
	// `import('./parts')[]`, `load<typeof import('./parts')>()`
	gap(identifier)`import \( ${string} (?:, \{[^()]{0,200}\} )?\)(?= [.[<>|&])`,
	// Any other escape in a template literal type
	gap(identifier)`\\.`,
	// The type arguments of a tagged template, `call?.<T>()` and `call<T>?.()`
	gap(blank)`(?<=[\w$)])${typeArguments}(?=\x60|\?\.)|(?<=\?\.)${typeArguments}`,
	// `expectType<<T>(value: T) => T>()`
	gap(padded('<'))`<${typeArguments}(?=\()`,
	// `A extends (infer B extends C ? 1 : 2) ? 3 : 4`
	gap(blank)`(?<=\( )infer(?=\s+${name}\s+extends\s[^()?]{1,200}\?)`,
	// `({size: width}: Options) => void`, `({size}?: Options) => void`
	gap(identifier)`(?<=[:=<>|&,(] \( )(?:\{(?=[^}]*:)${patternText}\}(?= (?:\) =>|:))|\{${patternText}\}(?= \?:))`,
	// `{[Key in Keys]}`
	gap(blank)`(?<=\{ \[ ${name}\s+)in\s[^\]]{1,200}(?=\]\??;? \})`,
];

const lineBreaks = [
	// A call signature that is not indented
	gap(endedWith(';'))`${typeEnd}(?=${lineBreak} <)\s`,
	// A generator method `*items() {`, after a field that has no semicolon
	gap(endedWith(';'))`${name}(?=${lineBreak} \* (?:${name}|\[[^\]]*\]) \([^()]*\) [{:])\s`,
	// A destructured parameter in a function type, whose closing brace is on the next line
	gap(endedWith(','))`(?<=(?:[{,]|[{,] ${name} :) )${name}(?=${lineBreak} \} \??:)\s`,
];

const declarations = [
	// `using file = open()`
	gap(padded('const'))`(?:await\s+)?using(?=\s+${name} (?:[=:]|of\b))`,
	// `static accessor size`, `static declare size`, `abstract override size`
	gap(blank)`(?:accessor|(?<=${modifier} )(?:declare|override))(?=[^\S\n]+[\w$#['"])`,
	// `[first as Item] = items`, `for (item as Item of items)`
	gap(blank)`as\s+[\w$.]+(?= [\]}] =[^=>]|\s+of\s)`,
	// `static [key: string]: Item`
	gap(blank)`static(?= (?:readonly )?\[ ${name} :)`,
	// `@(decorators[0])`, `@validate<Item>()`, `@Checks.#positive`, `@checks().positive`
	gap(
		text => `@${identifier(text.slice(1))}`,
	)`@(?:\([^()\n]*\)|[\w$.]+(?:${typeArguments}|#${name}|\([^()\n]*\)\.${name}))`,
];

const modules = [
	// `export type * from './parts'`, `import type Parts = require('./parts')`, `import defer * as parts from './parts'`
	gap(blank)`(?<=\b(?:export|import) )(?:type|defer)(?= \*|\s+${name} = require\b)`,
	// `export import Parts = require('./parts')`
	gap(padded('const'))`(?<=\bexport )import(?=\s+${name} = require\b)`,
	// `export {size} from './data.json' with {type: 'json'}`
	gap(blank)`(?<=\bfrom ${string} )(?:with|assert) \{[^{}]*\}`,
	// `import.defer('./parts')`
	gap(identifier)`import(?=\.(?:defer|source)\()`,
	// `export default function (): void;` is given a name, which the reader does not take for its own.
	gap(text =>
		`${text.slice('default'.length).trimStart()} _`.padEnd(text.length),
	)`(?<=\bexport )default\s+(?:async\s+)?function(?= [(<])`,
	// `export default abstract class {}`
	gap(blank)`(?<=\bdefault )abstract(?=\s+class (?:[{<]|extends\b|implements\b))`,
];

/** Every gap but `&` in JSX. Where several match at one token, the first is used. */
export const gaps: Gap[] = [...commonGaps, ...keywordsAsNames, ...types, ...lineBreaks, ...declarations, ...modules];

/** `global {` inside `declare module` parses as a name that lacks its semicolon, and then a block. */
export function isGlobalKeyword(statement: Node | undefined, text: string): boolean {
	return (
		statement?.type === 'expression_statement' && text.slice(statement.startIndex, statement.endIndex) === 'global'
	);
}
