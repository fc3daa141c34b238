import {type Action, isInput, loadingState, reduce} from './reducer.js';
import type {Effect, Size, State} from './state/state.js';
import type {KeyQueue} from './terminal/key-queue.js';

/** Sends an action to the reducer. */
export type Dispatch = (action: Action) => void;

/**
 * The explorer's state, for React's `useSyncExternalStore`. It is kept outside React so that a key's effect, such as
 * opening the editor, starts before the next key is read.
 */
export class Store {
	/** Carries out what the reducer asks for. */
	onEffect: (effect: Effect) => void = () => {};
	readonly keys: KeyQueue;
	readonly #listeners = new Set<() => void>();
	#state: State;
	#shownState: State;
	/** Keys typed while the project loads. They act on the loading screen, and are played again on the project. */
	readonly #typedAhead: string[] = [];

	constructor(size: Size, keys: KeyQueue) {
		this.#state = loadingState(size);
		this.#shownState = this.#state;
		this.keys = keys;
	}

	readonly getState = (): State => this.#state;

	/** The state to draw. Of keys that arrive together, only the last needs its results found and drawn. */
	readonly getShownState = (): State => this.#shownState;

	readonly subscribe = (listener: () => void): (() => void) => {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	};

	readonly dispatch: Dispatch = action => {
		const wasSearching = this.#state.overlay?.kind === 'search';
		this.#state = reduce(this.#state, action);
		const {effect, progress, overlay} = this.#state;
		if (wasSearching || overlay?.kind === 'search') this.keys.waitForRender();
		if (progress && !effect && isInput(action)) this.#typedAhead.push(this.keys.current);
		if (action.type === 'loaded') this.keys.replay(this.#typedAhead.splice(0));
		if (effect) this.onEffect(effect);
		if (!this.keys.hasMore) this.#shownState = this.#state;
		for (const listener of this.#listeners) listener();
	};
}
