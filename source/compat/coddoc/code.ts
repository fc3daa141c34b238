import {dedentTail} from '../../comments/indentation.js';
import type {Declaration} from '../../syntax/file-syntax.js';
import {readSyntax} from '../../syntax/read-syntax.js';
import {Context} from './context.js';
import {type CodeObject, type DocSymbol, isStaticIn, ownerOf} from './symbol.js';
import {bracketsIn} from './util.js';

/** Reads the code that follows a comment. `RegExp.$1`, `$2` and so on hold the match. Return nothing to pass. */
export type CodeHandler = (code: string, symbol: DocSymbol, context: Context) => CodeObject | undefined;

type Registered = {pattern: RegExp; priority: number; handle: CodeHandler};

const handlers: Registered[] = [];

/** Adds a handler for code that matches. The highest priority goes first; docwalk's own reading comes just after 0. */
export function addCodeHandler(pattern: RegExp, handler: CodeHandler): void;
export function addCodeHandler(pattern: RegExp, priority: number, handler: CodeHandler): void;
export function addCodeHandler(pattern: RegExp, second: number | CodeHandler, third?: CodeHandler): void {
	const [priority, handle] = typeof second === 'function' ? [0, second] : [second, third];
	if (typeof pattern?.exec !== 'function' || typeof handle !== 'function') {
		throw new TypeError('addCodeHandler takes a regular expression, an optional priority and a function');
	}
	handlers.push({pattern, priority, handle});
	handlers.sort((a, b) => b.priority - a.priority);
}

/** What the first handler that does not pass makes of the code. Where docwalk knows the code, those below 0 are not asked. */
export function handledCode(
	code: string,
	symbol: DocSymbol,
	context: Context,
	isKnown: boolean,
): CodeObject | undefined {
	for (const {pattern, priority, handle} of handlers) {
		if (isKnown && priority < 0) break;
		pattern.lastIndex = 0;
		const codeObject = pattern.exec(code) && handle(code, symbol, context);
		if (codeObject) return codeObject;
	}
	return undefined;
}

/** A function in coddoc's layout. One without a plain block for a body stays as it is written. */
function functionSource(text: string, params: string[]): string {
	const rest = text.slice((bracketsIn(text, '(')?.close ?? text.length) + 1);
	const opening = /^\s*(?:=>\s*)?\{/.exec(rest)?.[0];
	const close = rest.lastIndexOf('}');
	if (!opening || close < 0) return dedentTail(text);
	return `function (${params.join(',')}){\n   ${dedentTail(rest.slice(opening.length, close)).replaceAll('\n', '\n   ')}\n}`;
}

const paramNamesOf = ({signature}: Declaration): string[] =>
	signature?.params.map(param => param.name ?? param.pattern ?? '') ?? [];

/** A function's source or a property's value, from the text of its file. */
export function sourceOf(declaration: Declaration, fileText: string): string | null {
	const text = fileText.slice(declaration.start, declaration.end);
	if (declaration.signature) return functionSource(text, paramNamesOf(declaration));
	const sign = declaration.kind === 'variable' ? text.search(declaration.literal ? /:/ : /=(?!>)/) : -1;
	return sign < 0 ? null : text.slice(sign + 1).trim();
}

/** The fields that follow from a name, an owner and a sort of code. A capitalised function is a constructor. */
export function codeObjectOf(name: string, memberof: string, isFunction: boolean): CodeObject {
	return {
		type: isFunction ? 'function' : memberof ? 'property' : 'declaration',
		name,
		memberof,
		isFunction,
		isConstructor: isFunction && /^\p{Lu}/u.test(name) && name !== name.toUpperCase(),
		isPrivate: /^[_#]/.test(name),
		isStatic: memberof ? isStaticIn(memberof) : !isFunction,
	};
}

/** What a declaration says by itself. The members of an object literal belong to the active scope. */
export function declaredCode(declaration: Declaration, fileText: string, context: Context): CodeObject {
	const {name, kind, path, instance, literal, signature} = declaration;
	const written = path && [...path, ...(instance ? ['prototype'] : [])].join('.');
	const memberof = written ?? ownerOf({memberof: literal ? context.getActiveScopeName() : ''}) ?? '';
	return {
		...codeObjectOf(name, memberof, signature !== undefined || kind === 'class'),
		...(kind === 'class' && {isConstructor: true}),
		...(literal && !memberof && {isStatic: true}),
		params: paramNamesOf(declaration).map(param => ({name: {name: param}})),
		code: sourceOf(declaration, fileText),
	};
}

/** Copies what was read of the code to the symbol. */
export function applyCode(symbol: DocSymbol, codeObject: CodeObject): void {
	Object.assign(symbol, codeObject, {codeObject});
}

/**
 * A fragment is a statement, or else a member of an object literal. A comment is put before it, since undocumented
 * code may be skipped.
 */
function readFragment(code: string, context: Context): CodeObject | undefined {
	for (const lead of /^["']?[\p{L}\p{N}_$]+["']?\s*:/u.test(code) ? ['({'] : ['', '({']) {
		const text = `${lead}/** fragment */${code}${lead && '\n})'}`;
		const declaration = readSyntax({path: 'fragment.js', text}).declarations.find(each => each.comments.includes(0));
		if (declaration) return declaredCode(declaration, text, context);
	}
	return undefined;
}

/** Reads the declaration that a piece of code starts with into the symbol. */
export function parseCode(code: string, symbol: DocSymbol, context = new Context()): void {
	const own = readFragment(code.trimStart(), context);
	applyCode(symbol, handledCode(code, symbol, context, own !== undefined) ?? own ?? {});
}
