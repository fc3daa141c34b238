import {fold} from './fold.js';
import {type Term, tier} from './match-name.js';
import {spellingOf} from './spelling.js';

/** One way to understand the words of a query. */
export type Reading = {
	name: Term;
	/** The class, namespace or module that has the name as a member. */
	owner?: Term;
	/** Words that must be in the names of the outer owners, or in the file's path. */
	within: string[];
	/** What this way of reading adds to the cost of a match. */
	penalty: number;
	/** Set where one word was cut in two on a guess, so that only good matches of both halves count. */
	isGuess?: true;
};

const mostWords = 6;
const longestGuess = 32;

/** Makes each distinct term once, so that its typos are looked for once. */
function termMaker(): (...words: string[]) => Term {
	const terms = new Map<string, Term>();
	return (...words) => {
		const text = words.join('');
		const term = terms.get(text) ?? {...spellingOf(text), typos: undefined};
		terms.set(text, term);
		return term;
	};
}

type TermOf = ReturnType<typeof termMaker>;

/** `sprplay` may be `spr play`. */
function guessedReadings(word: string, termOf: TermOf): Reading[] {
	if (word.length > longestGuess) return [];
	const cuts = Array.from({length: Math.max(word.length - 3, 0)}, (_, index) => index + 2);
	return cuts.map(cut => ({
		owner: termOf(word.slice(0, cut)),
		name: termOf(word.slice(cut)),
		within: [],
		penalty: tier.words,
		isGuess: true,
	}));
}

/** `a.b.c`: the last is a member of the one before, or at least lies somewhere inside the others. */
function pathReadings(words: string[], termOf: TermOf): Reading[] {
	const name = termOf(...words.slice(-1));
	const outer = words.slice(0, -1).map(fold);
	return [
		{owner: termOf(...words.slice(-2, -1)), name, within: outer.slice(0, -1), penalty: 0},
		{name, within: outer, penalty: tier.initials + 500},
	];
}

/** `world position`, `perspective camera zoom`, `cross vector3`: spaces can also stand inside a name. */
function spacedReadings(words: string[], termOf: TermOf): Reading[] {
	const readings: Reading[] = [{name: termOf(...words), within: [], penalty: 0}];
	for (let cut = 1; cut < Math.min(words.length, mostWords); cut++) {
		const [first, second] = [termOf(...words.slice(0, cut)), termOf(...words.slice(cut))];
		if (words.length > 2) readings.push({owner: first, name: second, within: [], penalty: 0});
		readings.push({owner: second, name: first, within: [], penalty: tier.words + 500});
	}
	return readings;
}

/** Every way to read the text as a name, or as an owner and a member. */
export function readingsOf(text: string): Reading[] {
	const termOf = termMaker();
	const path = text.replace(/\.prototype\b/, '').replace(/\(\)?$/, '');
	const words = path.split(/[\s.#~]+/).filter(Boolean);
	// `Mesh.` asks for all of its members.
	if (words.length > 0 && /[.#~]$/.test(path)) words.push('');
	const literal = {name: termOf(path), within: [], penalty: 0};
	if (words.length < 2) return [literal, ...guessedReadings(path, termOf)];
	const spaced = /[.#~]/.test(path) ? [] : spacedReadings(words, termOf);
	return [literal, ...pathReadings(words, termOf), ...spaced];
}
