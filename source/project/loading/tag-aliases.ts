import type {FileFacts} from '../../declarations/facts.js';

/** The `@alias annotation` pairs of a whole project, each once and sorted, so that file order does not matter. */
export function tagAliasesIn(facts: FileFacts[]): FileFacts['tagAliases'] {
	const pairs = new Map(facts.flatMap(each => each.tagAliases).map(pair => [pair.join(' '), pair]));
	return [...pairs].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pair]) => pair);
}
