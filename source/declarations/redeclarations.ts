import type {Entry} from './entry.js';

/** `shapes = extend(shapes, more)` gives a new value to a name, and declares nothing. */
export function absorbReassignments(entries: Entry[]): void {
	const declared = new Set<string>();
	for (const entry of entries) {
		const {code, doc} = entry;
		if (!code?.localNames || code.level === 'local') continue;
		const keys = code.localNames.map(name => `${code.scope} ${name}`);
		const isPlainValue = code.kind === 'variable' && !doc && !code.exportedAs && !code.path && code.type === undefined;
		if (isPlainValue && code.isAssigned && keys.every(key => declared.has(key))) entry.isAbsorbed = true;
		if (doc ?? code.kind !== 'variable') for (const key of keys) declared.add(key);
	}
}
