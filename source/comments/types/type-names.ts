import {awaitingAType} from './lists.js';
import {maxTypeDepth} from './parse-type.js';
import {isCloser, isOpener, type Token, tokenize} from './tokens.js';

/** A name in a type expression. */
export type TypeName = {
	name: string;
	/** Where it begins in the type's text. */
	start: number;
	/** The module of `import('module').Name`. */
	from?: string;
	/** Set after `typeof`, where a value is meant. */
	isValue?: boolean;
};

const keywords = new Set(
	`abstract any as asserts const extends false get in infer is keyof never new null out readonly set this true typeof
	undefined unique unknown void intrinsic Void Null Undefined Any mixed Mixed`.split(/\s+/),
);

/** One pair of brackets that is open. */
type Frame = {
	opener: string;
	/** How many `extends` still wait for their `?`, and how many `?` for their `:`. */
	conditions: number;
	branches: number;
	/** Whether its names are being declared, as in `<T>(value: T) => void`. */
	declares?: boolean;
	/** Whether it is the body of a `#custom(…)` type, which holds no names. */
	isOpaque?: boolean;
};

const listStarts = new Set(['{', ',', ';', '']);

/** Tells the names that refer to types from keys, parameter names and the type's own type parameters. */
class NameFinder {
	readonly #tokens: Token[];
	readonly #declared = new Set<string>();
	readonly #frames: Frame[] = [{opener: '', conditions: 0, branches: 0}];
	readonly #names: TypeName[] = [];

	constructor(type: string) {
		this.#tokens = tokenize(type).filter(({kind}) => kind !== 'comment');
	}

	find(): TypeName[] | undefined {
		for (const [index, token] of this.#tokens.entries()) {
			if (token.kind === 'name') this.#readWord(token, index);
			else this.#readPunctuation(token.text, index);
			if (this.#frames.length > maxTypeDepth) return undefined;
		}
		return this.#names.filter(({name}) => !this.#declared.has(name));
	}

	get #frame(): Frame {
		return this.#frames.at(-1) as Frame;
	}

	#at(index: number): string {
		return this.#tokens[index]?.text ?? '';
	}

	#readPunctuation(text: string, index: number): void {
		const frame = this.#frame;
		if (isOpener(text)) {
			const previous = this.#tokens[index - 1];
			const followsName = previous?.kind === 'name' && previous.text !== 'new' && !this.#isMethodName(index - 1);
			const followsType = (followsName && !this.#opensMember(index)) || previous?.text === '.';
			const isOpaque = frame.isOpaque || (this.#at(index - 2) === '#' && previous?.text !== 'obj');
			this.#frames.push({opener: text, conditions: 0, branches: 0, declares: text === '<' && !followsType, isOpaque});
		} else if (isCloser(text)) {
			if (this.#frames.length > 1) this.#frames.pop();
		} else if (text === '?' && frame.conditions > 0 && this.#at(index + 1) !== ':') {
			frame.conditions--;
			frame.branches++;
		} else if (text === ':' && frame.branches > 0) {
			frame.branches--;
		}
	}

	#isMethodName(index: number): boolean {
		const opensMember = this.#opensMember(index) || ['get', 'set'].includes(this.#at(index - 1));
		return opensMember && ['(', '<', '?'].includes(this.#at(index + 1));
	}

	/** Members of an object type are separated by `;`, by `,` or by a line break after a whole type. */
	#opensMember(index: number): boolean {
		if (this.#frame.opener !== '{') return false;
		const before = this.#at(index - 1);
		return listStarts.has(before) || (Boolean(this.#tokens[index]?.opensLine) && !awaitingAType.has(before));
	}

	/** Whether the word labels something: a property, a parameter or a tuple element. */
	#isLabel(index: number): boolean {
		const [before, after] = [this.#at(index - 1), this.#at(index + 1)];
		if (after === ':') return this.#frame.branches === 0;
		if ((after === '?' && this.#at(index + 2) === ':') || after === 'is' || before === 'asserts' || before === '#')
			return true;
		const isBareKey = this.#frame.opener === '{' && listStarts.has(before) && [',', '}', ';'].includes(after);
		return (
			isBareKey ||
			this.#isMethodName(index) ||
			(after === '(' && this.#at(index) !== 'function' && this.#at(index) !== 'Function')
		);
	}

	#isComputedKey(index: number): boolean {
		const isBracketed = this.#at(index - 1) === '[' && this.#at(index + 1) === ']';
		return isBracketed && this.#frames.at(-2)?.opener === '{' && [':', '?', '('].includes(this.#at(index + 2));
	}

	#readWord({text: name, start}: Token, index: number): void {
		const [before, after] = [this.#at(index - 1), this.#at(index + 1)];
		if (name === 'extends' && !this.#frame.declares) this.#frame.conditions++;
		if (keywords.has(name) || name.startsWith('this.') || this.#frame.isOpaque) return;
		const isDeclared =
			before === 'infer' ||
			(after === 'in' && before === '[') ||
			(this.#frame.declares && ['<', ',', 'const'].includes(before));
		if (isDeclared) {
			this.#declared.add(name);
		} else if (before === '.' && this.#at(index - 5) === 'import') {
			this.#names.push({
				name,
				start,
				from: this.#at(index - 3).slice(1, -1),
				isValue: this.#at(index - 6) === 'typeof',
			});
		} else if (name === 'import' && after === '(' && this.#at(index + 4) !== '.') {
			const specifier = this.#tokens[index + 2];
			const from = specifier?.text.slice(1, -1);
			if (specifier && from) this.#names.push({name: from, start: specifier.start + 1, from});
		} else if (before !== '.' && !this.#isLabel(index)) {
			const isValue = before === 'typeof' || this.#isComputedKey(index);
			this.#names.push(isValue ? {name, start, isValue} : {name, start});
		}
	}
}

/** The names that a type refers to, in order, even if it is malformed. `undefined` if it nests too deeply. */
export function namesInType(type: string): TypeName[] | undefined {
	return new NameFinder(type).find();
}
