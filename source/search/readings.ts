import {fold} from './fold.js';
import {type Term, tier} from './match-name.js';
import {spellingOf} from './spelling.js';

/** One way to understand the words of a query. */
export type Reading = {
	name: Term;
	/** The class, namespace or module that has the name as a member, or a value of that class. */
	owner?: Term;
	/** Words that must be in the names of the outer owners, or in the file's path. */
	within: string[];
	/** What this way of reading adds to the cost of a match. */
	penalty: number;
	/**
	 * Set on a reading that the query does not ask for, so that only good matches count. `cut`: one word was cut in two.
	 * `unqualified`: the start of a path was dropped, as `THREE` or `this` must be. `members`: the word is an owner.
	 */
	guess?: 'cut' | 'unqualified' | 'members';
};

const mostWords = 6;
const longestCutWord = 32;
const [shortestOwner, shortestMember] = [2, 3];
const sourceExtension = /(?<=\w)(?:\.d)?\.[cm]?[jt]sx?$/;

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
function cutReadings(word: string, termOf: TermOf): Reading[] {
	const readings: Reading[] = [];
	for (let cut = shortestOwner; word.length <= longestCutWord && cut <= word.length - shortestMember; cut++) {
		const [owner, name] = [termOf(word.slice(0, cut)), termOf(word.slice(cut))];
		readings.push({owner, name, within: [], penalty: tier.words, guess: 'cut'});
	}
	return readings;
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

/** `THREE.Mesh`, `this.load.image`: code starts a path with names that no symbol need have. */
function unqualifiedReadings(words: string[], termOf: TermOf): Reading[] {
	const name = termOf(...words.slice(-1));
	if (words.length === 2) return [{name, within: [], penalty: tier.words + 400, guess: 'unqualified'}];
	return [{owner: termOf(...words.slice(-2, -1)), name, within: [], penalty: tier.prefix + 500, guess: 'unqualified'}];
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

function readingsOfPath(path: string, termOf: TermOf): Reading[] {
	const words = path.split(/[\s.#~/]+/).filter(Boolean);
	// `Mesh.` asks for all of its members.
	if (words.length > 0 && /[.#~/]$/.test(path)) words.push('');
	const literal = {name: termOf(path), within: [], penalty: 0};
	if (words.length < 2) {
		const joined = path.replace(/(?<=[^-_])[-_](?=[^-_])/g, '');
		return [
			literal,
			...(joined === path ? cutReadings(path, termOf) : [{...literal, name: termOf(joined), penalty: 50}]),
		];
	}
	const others = /[.#~/]/.test(path) ? unqualifiedReadings(words, termOf) : spacedReadings(words, termOf);
	return [literal, ...pathReadings(words, termOf), ...others];
}

/** What comes along when a name is copied from code: quotes, `new`, `.prototype` and arguments. */
function withoutSyntax(text: string): string {
	const bare = text.replace(/^(["'`])(.+)\1$/, '$2').replace(/^new (?=\p{Lu})/u, '');
	return bare.replace(/\.prototype\b|(?<=[\p{L}\p{N}_$])\((?!.*\]$).*$/gu, '').replace(/(?<=\w)(?:::|\?\.)/g, '.');
}

/** Every way to read the text as a name, or as an owner and a member. */
export function readingsOf(text: string, isFiltered: boolean): Reading[] {
	const termOf = termMaker();
	const path = withoutSyntax(text);
	const readings = readingsOfPath(path, termOf);
	// `Mesh.js` is a file, unless something has a member `js`.
	for (const each of sourceExtension.test(path) ? readingsOfPath(path.replace(sourceExtension, ''), termOf) : []) {
		if (!each.guess) readings.push({...each, penalty: each.penalty + 500});
	}
	// `method:Vector3` finds `setFromVector3`, and then the methods of `Vector3`.
	if (isFiltered)
		readings.push({owner: termOf(path), name: termOf(''), within: [], penalty: tier.abbreviation, guess: 'members'});
	return readings;
}
