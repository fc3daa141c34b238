// The binder is a fifth of the code that a start would load, and a start from the cache never runs it.
import type {Loading} from './facts-reader.js';
import type * as Linker from './linker.js';

let loaded: typeof Linker | undefined;

/** Supplies the linker at once, for a caller that cannot wait for it. */
export function provideLinker(module: typeof Linker): void {
	loaded = module;
}

/** Loads the binder on first use. */
export function* linker(): Loading<typeof Linker> {
	while (!loaded) yield import('./linker.js').then(provideLinker);
	return loaded;
}
