import {fold} from '../text/fold.js';
import {type SearchTerm, tier} from '../text/match-name.js';
import {searchTextOf} from '../text/search-text.js';

/** One way to understand the words of a query. */
export type Interpretation = {
	name: SearchTerm;
	/** The class, namespace or module that has the name as a member, or a value of that class. */
	owner?: SearchTerm;
	/** Words that must be in the names of the outer owners, or in the file's path. */
	within: string[];
	/** What it adds to the cost of a match. */
	penalty: number;
	/**
	 * Set on one that the query does not ask for, so that only good matches count. `split`: one word was split in two.
	 * `unqualified`: the start of a path was dropped, as `THREE` or `this` must be. `members`: the word is an owner.
	 */
	guess?: 'split' | 'unqualified' | 'members';
};

const maxWords = 6;
const maxSplitWordLength = 32;
const [minOwnerLength, minMemberLength] = [2, 3];
const sourceExtension = /(?<=\w)(?:\.d)?\.[cm]?[jt]sx?$/;

/** Makes each distinct term once, so that its typos are looked for once. */
function termMaker(): (...words: string[]) => SearchTerm {
	const terms = new Map<string, SearchTerm>();
	return (...words) => {
		const text = words.join('');
		const term = terms.get(text) ?? {...searchTextOf(text), typos: undefined};
		terms.set(text, term);
		return term;
	};
}

type TermOf = ReturnType<typeof termMaker>;

/** `sprplay` may be `spr play`. */
function asTwoWords(word: string, termOf: TermOf): Interpretation[] {
	const interpretations: Interpretation[] = [];
	for (let cut = minOwnerLength; word.length <= maxSplitWordLength && cut <= word.length - minMemberLength; cut++) {
		const [owner, name] = [termOf(word.slice(0, cut)), termOf(word.slice(cut))];
		interpretations.push({owner, name, within: [], penalty: tier.words, guess: 'split'});
	}
	return interpretations;
}

/** `a.b.c`: the last is a member of the one before, or at least lies somewhere inside the others. */
function asPath(words: string[], termOf: TermOf): Interpretation[] {
	const name = termOf(...words.slice(-1));
	const outer = words.slice(0, -1).map(fold);
	return [
		{owner: termOf(...words.slice(-2, -1)), name, within: outer.slice(0, -1), penalty: 0},
		{name, within: outer, penalty: tier.initials + 500},
	];
}

/** `THREE.Mesh`, `this.load.image`: code starts a path with names that no symbol need have. */
function asUnqualifiedPath(words: string[], termOf: TermOf): Interpretation[] {
	const name = termOf(...words.slice(-1));
	if (words.length === 2) return [{name, within: [], penalty: tier.words + 400, guess: 'unqualified'}];
	return [{owner: termOf(...words.slice(-2, -1)), name, within: [], penalty: tier.prefix + 500, guess: 'unqualified'}];
}

/** `world position`, `perspective camera zoom`, `cross vector3`: spaces can also stand inside a name. */
function asSpacedName(words: string[], termOf: TermOf): Interpretation[] {
	const interpretations: Interpretation[] = [{name: termOf(...words), within: [], penalty: 0}];
	for (let cut = 1; cut < Math.min(words.length, maxWords); cut++) {
		const [first, second] = [termOf(...words.slice(0, cut)), termOf(...words.slice(cut))];
		if (words.length > 2) interpretations.push({owner: first, name: second, within: [], penalty: 0});
		interpretations.push({owner: second, name: first, within: [], penalty: tier.words + 500});
	}
	return interpretations;
}

function interpretPath(path: string, termOf: TermOf): Interpretation[] {
	const words = path.split(/[\s.#~/]+/).filter(Boolean);
	// `Mesh.` asks for all of its members.
	if (words.length > 0 && /[.#~/]$/.test(path)) words.push('');
	const literal = {name: termOf(path), within: [], penalty: 0};
	if (words.length < 2) {
		const joined = path.replace(/(?<=[^-_])[-_](?=[^-_])/g, '');
		return [
			literal,
			...(joined === path ? asTwoWords(path, termOf) : [{...literal, name: termOf(joined), penalty: 50}]),
		];
	}
	const others = /[.#~/]/.test(path) ? asUnqualifiedPath(words, termOf) : asSpacedName(words, termOf);
	return [literal, ...asPath(words, termOf), ...others];
}

/** What comes along when a name is copied from code: quotes, `await`, `new`, `.prototype` and arguments. */
function withoutSyntax(text: string): string {
	const bare = text
		.replace(/^(["'`])(.+)\1$/, '$2')
		.replace(/^await (?=.*[.(])/, '')
		.replace(/^new (?=\p{Lu})/u, '');
	return bare.replace(/\.prototype\b|(?<=[\p{L}\p{N}_$])\((?!.*\]$).*$/gu, '').replace(/(?<=\w)(?:::|\?\.)/g, '.');
}

/** Every way to read the text as a name, or as an owner and a member. */
export function interpretationsOf(text: string, isFiltered: boolean): Interpretation[] {
	const termOf = termMaker();
	const path = withoutSyntax(text);
	const interpretations = interpretPath(path, termOf);
	// `Mesh.js` is a file, unless something has a member `js`.
	for (const each of sourceExtension.test(path) ? interpretPath(path.replace(sourceExtension, ''), termOf) : []) {
		if (!each.guess) interpretations.push({...each, penalty: each.penalty + 500});
	}
	// `method:Vector3` finds `setFromVector3`, and then the methods of `Vector3`.
	if (isFiltered)
		interpretations.push({
			owner: termOf(path),
			name: termOf(''),
			within: [],
			penalty: tier.abbreviation,
			guess: 'members',
		});
	return interpretations;
}
