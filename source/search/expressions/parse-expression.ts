import type {Step} from '../../checker/question.js';
import {type Token, tokenize} from '../../comments/types/tokens.js';

/** An expression as people write it in code: a first name, and the steps after it. */
export type Expression = {head: string; steps: Step[]};

const maxLength = 2000;
const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Reads `await`, `new`, brackets, members and calls. Arguments are kept as text. */
class ExpressionParser {
	readonly #text: string;
	readonly #tokens: Token[];
	readonly #steps: Step[] = [];
	#at = 0;
	#head: string | undefined;

	constructor(text: string) {
		this.#text = text;
		this.#tokens = tokenize(text);
	}

	parse(): Expression | undefined {
		const isWhole = this.#expression() && this.#at === this.#tokens.length;
		return isWhole && this.#head ? {head: this.#head, steps: this.#steps} : undefined;
	}

	#take(text: string): boolean {
		const isNext = this.#tokens[this.#at]?.text === text;
		if (isNext) this.#at++;
		return isNext;
	}

	/** `new` and `await` are keywords only before a name or a bracket. */
	#takeKeyword(keyword: string): boolean {
		const after = this.#tokens[this.#at + 1];
		return (after?.kind === 'name' || (after?.text === '(' && keyword === 'await')) && this.#take(keyword);
	}

	/** The text inside the brackets that open here, which are then passed. */
	#takeBracketed(opener: string): string | undefined {
		const open = this.#tokens[this.#at];
		const close = open?.text === opener && open.closesAfter ? this.#tokens[this.#at + open.closesAfter] : undefined;
		if (!open?.closesAfter || !close) return undefined;
		this.#at += open.closesAfter + 1;
		return this.#text.slice(open.end, close.start).trim();
	}

	#expression(): boolean {
		const isAwaited = this.#takeKeyword('await');
		let awaitsCall = this.#takeKeyword('new');
		if (!(this.#take('(') ? this.#expression() && this.#take(')') : this.#names())) return false;
		while (this.#at < this.#tokens.length && this.#tokens[this.#at]?.text !== ')') {
			const before = this.#steps.length;
			if (!this.#postfix(awaitsCall ? 'new' : 'call')) return false;
			if (this.#steps[before]?.kind === 'new') awaitsCall = false;
		}
		if (awaitsCall) this.#steps.push({kind: 'new'});
		if (isAwaited) this.#steps.push({kind: 'await'});
		return true;
	}

	/** The tokenizer takes `a.b#c` for one name. */
	#names(side?: 'instance'): boolean {
		const token = this.#tokens[this.#at++];
		const parts = token?.kind === 'name' ? token.text.split(/([.#])/) : [''];
		for (let index = 0; index < parts.length; index += 2) {
			const name = parts[index] as string;
			if (!identifier.test(name)) return false;
			const isInstance = index === 0 ? side : parts[index - 1] === '#';
			if (this.#head === undefined) this.#head = name;
			else this.#steps.push(isInstance ? {kind: 'member', name, side: 'instance'} : {kind: 'member', name});
		}
		return true;
	}

	#postfix(callKind: 'call' | 'new'): boolean {
		if (this.#take('!') || this.#take('?')) return true;
		if (this.#take('#')) return this.#names('instance');
		if (this.#take('.') && this.#tokens[this.#at]?.kind === 'name') return this.#names();
		const key = this.#takeBracketed('[');
		if (key !== undefined) {
			const name = /^(['"]).*\1$/.test(key) ? key.slice(1, -1) : key.startsWith('Symbol.') ? `[${key}]` : '0';
			return this.#steps.push({kind: 'member', name: /^\d+$/.test(key) ? key : name}) > 0;
		}
		const typeArguments = this.#takeBracketed('<') || undefined;
		const given = this.#takeBracketed('(');
		if (given === undefined) return false;
		return (
			this.#steps.push({kind: callKind, arguments: given.replace(/^(?:\.{3}|…)$/, '') || undefined, typeArguments}) > 0
		);
	}
}

/** The expression that a text is, or nothing for other text such as a phrase or a path. */
export function parseExpression(text: string): Expression | undefined {
	return text.length > maxLength ? undefined : new ExpressionParser(text).parse();
}

/** The expression as code. */
export function printExpression({head, steps}: Expression): string {
	let text = head;
	for (const [index, step] of steps.entries()) {
		if (step.kind === 'await') text = index < steps.length - 1 ? `(await ${text})` : `await ${text}`;
		else if (step.kind === 'member') text += accessOf(step.name, step.side === 'instance' ? '#' : '.');
		else {
			const call = `${text}${step.typeArguments ? `<${step.typeArguments}>` : ''}(${step.arguments ?? ''})`;
			text = step.kind === 'new' ? `new ${call}` : call;
		}
	}
	return text;
}

function accessOf(name: string, separator: string): string {
	if (identifier.test(name)) return separator + name;
	if (name.startsWith('[')) return name;
	return /^\d+$/.test(name) ? `[${name}]` : `['${name}']`;
}
