/** One word, literal, sign or comment of a type's text. White space is skipped. */
export type Token = {
	kind: 'name' | 'string' | 'number' | 'sign' | 'comment';
	text: string;
	start: number;
	end: number;
	/** Whether there is a line break between it and the previous token, not counting comments. */
	opensLine: boolean;
	/** On an opening bracket that is closed: how many tokens further on the closing bracket is. */
	closesAfter?: number;
};

const word = String.raw`[\p{L}_$][\p{L}\p{N}\p{M}_$]*`;

/** The `//` in a URL is skipped up to the end of the URL, rather than starting a line comment. */
const comment = String.raw`(?<=\w:)\/\/[^\s()<>{}|,]+|\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const string = String.raw`"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?`;
/** A whole path is one name: `Shape.unit`, `Shape#area`, `module:geometry/shapes~Circle`. */
const name = String.raw`(?:module:[\p{L}\p{N}_$@/-]+|(?:external:)?${word})(?:[.#~](?:event:)?${word})*`;
const tokenPattern = new RegExp(String.raw`(${comment})|(${string})|(${name})|(\d[\w.]*)|=>|\.{3}|\\?\S`, 'gu');

/** A template literal's text, from just after its backtick or a placeholder, up to its end or the next `${`. */
const templateText = /(?:[^`\\$]|\\.|\$(?!\{))*(?:`|\$\{)/sy;

const openerOf = new Map([
	[')', '('],
	[']', '['],
	['}', '{'],
	['>', '<'],
]);
const openers = new Set(openerOf.values());

/** Whether the text is one of `(`, `[`, `{` and `<`. */
export const isOpener = (text: string): boolean => openers.has(text);

/** Whether the text is one of `)`, `]`, `}` and `>`. */
export const isCloser = (text: string): boolean => openerOf.has(text);

function kindOf([, isComment, isString, isName, isNumber]: RegExpExecArray): Token['kind'] {
	return isName ? 'name' : isString ? 'string' : isComment ? 'comment' : isNumber ? 'number' : 'sign';
}

/** A template literal is read as strings with the tokens of each `${…}` between them. */
function scan(text: string): Token[] {
	const tokens: Token[] = [];
	/** For each `{` that is open, whether it is a template's `${`. */
	const braces: boolean[] = [];
	let nextBreak = text.indexOf('\n');
	tokenPattern.lastIndex = 0;
	for (let match = tokenPattern.exec(text); match; match = tokenPattern.exec(text)) {
		const start = match.index;
		templateText.lastIndex = start + 1;
		const isTemplate = (match[0] === '`' || (match[0] === '}' && braces.pop() === true)) && templateText.test(text);
		if (isTemplate) tokenPattern.lastIndex = templateText.lastIndex;
		const end = tokenPattern.lastIndex;
		const kind = isTemplate ? 'string' : kindOf(match);
		if (text[end - 1] === '{' && (isTemplate || match[0] === '{')) braces.push(isTemplate);
		const opensLine = nextBreak >= 0 && nextBreak < start;
		if (opensLine && kind !== 'comment') nextBreak = text.indexOf('\n', end);
		tokens.push({kind, text: text.slice(start, end), start, end, opensLine});
	}
	return tokens;
}

/** Sets `closesAfter`. A bracket with no partner, such as the `<` of `(a < b)`, stays an ordinary sign. */
function pairBrackets(tokens: Token[]): void {
	const open: number[] = [];
	const lastOpen = (): Token | undefined => tokens[open.at(-1) ?? -1];
	for (const [index, {kind, text}] of tokens.entries()) {
		if (kind !== 'sign') continue;
		if (isOpener(text)) open.push(index);
		if (!isCloser(text)) continue;
		while (text !== '>' && lastOpen()?.text === '<') open.pop();
		const opener = lastOpen();
		if (opener && opener.text === openerOf.get(text)) opener.closesAfter = index - (open.pop() as number);
	}
}

/**
 * The tokens of a Closure, JSDoc, TypeScript or short-form type, with its brackets paired. It never fails, so it also
 * serves for a fragment of code or a half-typed query.
 */
export function tokenize(text: string): Token[] {
	const tokens = scan(text);
	pairBrackets(tokens);
	return tokens;
}

/** The indexes of the tokens that stand outside all brackets. A pair of brackets is listed as its opening one. */
export function outerIndexes(tokens: Token[]): number[] {
	const indexes: number[] = [];
	for (let index = 0; index < tokens.length; index += (tokens[index]?.closesAfter ?? 0) + 1) {
		if (tokens[index]?.kind !== 'comment') indexes.push(index);
	}
	return indexes;
}

/** The trimmed pieces between the separators that stand outside all brackets. Empty ones are left out. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
	const tokens = tokenize(text);
	const cuts = outerIndexes(tokens).flatMap(index => (tokens[index]?.text === separator ? tokens[index] : []));
	return [undefined, ...cuts].map((cut, index) => text.slice(cut?.end, cuts[index]?.start).trim()).filter(Boolean);
}

/** Where the first bracket of a kind stands, and where it is closed: at the text's end, if it never is. */
export function findBrackets(text: string, opener: string): {open: number; close: number} | undefined {
	const tokens = tokenize(text);
	const index = tokens.findIndex(token => token.text === opener);
	const {start, closesAfter} = tokens[index] ?? {};
	if (start === undefined) return undefined;
	return {open: start, close: (closesAfter && tokens[index + closesAfter]?.start) ?? text.length};
}
