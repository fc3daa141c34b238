import type {CheckedLink} from '../../checker/answer.js';
import {splitAt, splitMembers} from '../../comments/types/lists.js';
import {outerIndexes, type Token, tokenize} from '../../comments/types/tokens.js';
import type {Type} from '../../model/symbol.js';
import {linkTo, targetOf} from '../links.js';
import {aside, breakableList, group, joined, plainTextOf, type Run, type TokenKind} from '../text.js';

/** How much of a type to show. */
export type TypeStyle = {
	/** Where it was written. */
	file: string;
	/** A type of more characters than this has its innermost parts replaced by `…`. */
	maxLength: number;
	/** Whether a union keeps all of its names, and an object all of its fields, even beyond `maxLength`. */
	keepsOutermost?: boolean;
	/** Whether to write `Config` for `Engine.Types.Config`. */
	isUnqualified?: boolean;
	/** Whether to write `{…}` for an object type, because its fields are listed below. */
	hidesObjects?: boolean;
};

/** One pass over a type's tokens. Brackets that are nested `maxDepth` deep are left empty. */
type Pass = {text: string; links: Map<number, CheckedLink>; style: TypeStyle; maxDepth: number};

const primitives = new Set(
	'any bigint boolean false never null number object string symbol this true undefined unknown void'.split(' '),
);
const keywords = new Set('asserts extends function in infer is keyof new readonly typeof unique'.split(' '));

/** The depths to try, from the fullest. The first also keeps a hostile type from overflowing the stack. */
const depths = [40, 3, 2, 1, 0];
/** So few characters between brackets are not worth replacing. */
const maxKeptLength = 12;
/** Of more type parameters than this, as in `Reply<A, B, C, D, E>`, none is shown. */
const maxTypeParameters = 4;
const maxOutermostLength = 1000;

function tokenKindOf({kind, text}: Token): TokenKind | undefined {
	if (kind === 'string' || kind === 'number') return kind;
	if (primitives.has(text)) return 'primitive';
	return keywords.has(text) ? 'keyword' : undefined;
}

function tokenRuns(token: Token, {links, style}: Pass): Run[] {
	const kind = tokenKindOf(token);
	const plain: Run = kind ? {kind: 'token', token: kind, text: token.text} : token.text;
	const link = links.get(token.start);
	const target = link && targetOf(link, style.file);
	if (!target) return [plain];
	if (kind || !token.text.startsWith(link.name)) return [linkTo(target, plain)];
	// A qualifier in lower case is only what that file calls an import, as in `core.Params`.
	const name =
		style.isUnqualified && !link.builtIn
			? link.name.replace(/^.*[.~](?=.)/, '')
			: link.declaration
				? link.name.replace(/^[a-z_]\w*\./, '')
				: link.name;
	return [linkTo(target, name), token.text.slice(link.name.length)];
}

/** Whether the brackets hold a long list of type parameters and nothing else, which tells a reader nothing. */
function isTypeParameterList(inside: Token[], {links, style}: Pass): boolean {
	const names = inside.filter(token => token.text !== ',');
	const isTypeParameter = (token: Token): boolean =>
		token.kind === 'name' && !links.has(token.start) && !tokenKindOf(token);
	return style.maxLength < Infinity && names.length > maxTypeParameters && names.every(isTypeParameter);
}

/** A pair of brackets with all between them. The parameters of a function type count as no deeper than the function. */
function bracketRuns(tokens: Token[], depth: number, pass: Pass, isParameterList: boolean): Run[] {
	const [open, close] = [tokens[0], tokens.at(-1)] as [Token, Token];
	const isObject = open.text === '{';
	const isKept = close.start - open.end <= maxKeptLength || (isParameterList && depth < 2);
	const isHidden = isObject && pass.style.hidesObjects && depth < 2 && tokens.length > 2;
	const inside = tokens.slice(1, -1);
	const isNoise = open.text === '<' && isTypeParameterList(inside, pass);
	if (isHidden || isNoise || (depth >= pass.maxDepth && !isKept)) return [`${open.text}…${close.text}`];
	const parts = isObject ? splitMembers(inside) : splitAt(inside, ',');
	const items = parts.map(part => partRuns(part, depth + 1, pass));
	const comma = inside.some(({text, end}) => text === ',' && /\S/.test(pass.text.charAt(end))) ? ',' : ', ';
	const isRunningText = open.text === '<' && !inside.some(token => token.closesAfter);
	if (isRunningText || items.length < (isObject ? 1 : 2)) return [open.text, ...joined(items, comma), close.text];
	const usesCommas = !isObject || outerIndexes(inside).some(index => inside[index]?.text === ',');
	const padding = isObject && /\s/.test(pass.text.charAt(open.end)) ? ' ' : '';
	return group(open.text, ...breakableList(items, usesCommas ? ',' : ';', padding), close.text);
}

/** The signs before which a type may break: those of a conditional type, or else of a union or an intersection. */
function breakingSigns(outer: Token[]): (token: Token) => boolean {
	const condition = outer.find(({text}) => text === 'extends');
	const question = condition && outer.find(({text, start}) => text === '?' && start > condition.start);
	if (question) return ({text, start}) => start >= question.start && (text === '?' || text === ':');
	// A union of single words reads better as running text.
	if (!outer.some(token => token.closesAfter)) return () => false;
	const sign = outer.some(({text}) => text === '|') ? '|' : '&';
	return ({text}) => text === sign;
}

/** A whole type, or one item of a list in brackets. */
function partRuns(tokens: Token[], depth: number, pass: Pass): Run[] {
	const indexes = outerIndexes(tokens);
	const outer = indexes.map(index => tokens[index] as Token);
	const breaksBefore = breakingSigns(outer);
	const runs: Run[] = [];
	let previous: Token | undefined;
	for (const [place, token] of outer.entries()) {
		const isLeadingSign = /^[|&]$/.test(token.text) && /^(?::|=>|\||)$/.test(previous?.text ?? '');
		if (isLeadingSign) continue;
		const isSpaced = previous && (previous.end < token.start || previous.text === '|' || token.text === '|');
		if (isSpaced) runs.push(breaksBefore(token) ? {kind: 'softBreak', flat: ' '} : ' ');
		// The checker cuts a very long type short, which leaves its brackets open.
		if (token.text === '{' && !token.closesAfter && pass.text.includes('...')) return [...runs, '{…}'];
		const index = indexes[place] as number;
		const whole = tokens.slice(index, index + (token.closesAfter ?? 0) + 1);
		const isParameterList = token.text === '(' && outer[place + 1]?.text === '=>';
		runs.push(...(token.closesAfter ? bracketRuns(whole, depth, pass, isParameterList) : tokenRuns(token, pass)));
		previous = whole.at(-1);
	}
	return outer.some(breaksBefore) ? group(...runs) : runs;
}

/** The branches of a conditional type, without its conditions: `A` and `B` for `T extends U ? A : B`. */
function branchesOf(tokens: Token[], outer: number[], pass: Pass): Run[][] {
	const signs = outer.filter(index => /^[?:]$/.test(tokens[index]?.text ?? ''));
	const branches = signs
		.map((sign, place) => ({start: sign + 1, end: signs[place + 1] ?? tokens.length}))
		.filter(({end}) => tokens[end]?.text !== '?')
		.map(({start, end}) => partRuns(tokens.slice(start, end), 0, pass));
	const byText = new Map(branches.map(runs => [plainTextOf(runs).replaceAll('...', '…'), runs]));
	return [...byText].flatMap(([text, runs]) => (text === 'never' && byText.size > 1 ? [] : [runs]));
}

/** Shortens a type that is too long even with its brackets empty, by dropping its conditions or its last choices. */
function withoutTail(tokens: Token[], pass: Pass): Run[] {
	const outer = outerIndexes(tokens);
	const has = (sign: string): boolean => outer.some(index => tokens[index]?.text === sign);
	const isConditional = has('extends') && has('?');
	const choices = isConditional
		? branchesOf(tokens, outer, pass)
		: splitAt(tokens, '|').map(choice => partRuns(choice, 0, pass));
	let room = 2 * pass.style.maxLength;
	const kept = choices.filter((choice, index) => {
		room -= plainTextOf(choice).length + ' | '.length;
		return room >= 0 || index === 0;
	});
	if (kept.length === choices.length && !isConditional) return partRuns(tokens, 0, pass);
	return [
		...joined(kept, ' | '),
		kept.length < choices.length ? ' | …' : '',
		isConditional ? aside(' (conditional)') : '',
	];
}

/** A type without its comments, and with each name in it a link. */
export function typeRuns({text, links}: Type, style: TypeStyle): Run[] {
	const all = tokenize(text);
	const isBracketed = all[0]?.text === '(' && all[0].closesAfter === all.length - 1;
	const tokens = isBracketed ? all.slice(1, -1) : all;
	const pass = {text, links: new Map(links.map(link => [link.start, link])), style, maxDepth: 0};
	const isPlainUnion = !/[<{[]|=>/.test(text);
	const isObject = tokens[0]?.text === '{';
	for (const maxDepth of depths) {
		const runs = partRuns(tokens, 0, {...pass, maxDepth});
		const isKept = style.keepsOutermost && (isPlainUnion || (isObject && maxDepth === 1));
		const maxLength = isKept ? Math.max(style.maxLength, maxOutermostLength) : style.maxLength;
		if (text.length <= style.maxLength || plainTextOf(runs).length <= maxLength) return runs;
	}
	return withoutTail(tokens, pass);
}

/** A type after a sign such as `: `, or nothing where there is no type. */
export function typeAfter(sign: string | Run[], type: Type | undefined, style: TypeStyle): Run[] {
	return type ? [...(typeof sign === 'string' ? [sign] : sign), ...typeRuns(type, style)] : [];
}
