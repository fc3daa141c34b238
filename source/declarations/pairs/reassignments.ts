import type {Pair} from './pair.js';

/** `shapes = extend(shapes, more)` gives a new value to a name, and declares nothing. */
export function mergeReassignments(pairs: Pair[]): Pair[] {
	if (!pairs.some(({code}) => code?.isAssigned)) return pairs;
	const declared = new Set<string>();
	return pairs.map(pair => {
		const {code, doc} = pair;
		if (!code?.localNames || code.level === 'local') return pair;
		const keys = code.localNames.map(name => `${code.scope} ${name}`);
		const isPlainValue = code.kind === 'variable' && !doc && !code.exportedAs && !code.path && code.type === undefined;
		const isReassignment = isPlainValue && code.isAssigned && keys.every(key => declared.has(key));
		if (doc ?? code.kind !== 'variable') for (const key of keys) declared.add(key);
		return isReassignment ? {...pair, isMerged: true} : pair;
	});
}
