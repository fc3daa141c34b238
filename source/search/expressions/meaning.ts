import type {Member} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import type {ApiSymbol} from '../../model/symbol.js';

/** What typed text stands for. */
export type Meaning =
	/** The model's own page says it. */
	| {kind: 'symbol'; symbol: ApiSymbol}
	/** Only the checker knows it. `label` is the expression, tidied, for a title. */
	| {kind: 'expression'; question: Question; label: string}
	| {kind: 'ambiguous'; symbols: ApiSymbol[]}
	/** `message` says which name is wrong and offers the nearest ones. It is absent where the first name is unknown. */
	| {kind: 'unknown'; message?: string};

/** One thing that can follow the last dot. */
export type Completion = {
	/** The whole expression with this name at its end: what `Tab` puts in the field, and the page's title. */
	text: string;
	member: Member;
	question: Question;
};
