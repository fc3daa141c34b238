import type {Progress, Project} from '../project/project.js';
import {lookUp} from '../search/look-up.js';
import {frameRenderer} from './components/render.js';
import {BackgroundSearch, followChanges} from './effects/background.js';
import {perform, type World} from './effects/perform.js';
import {type Action, type Input, initialState, isInput, loadingState, reduce} from './reducer.js';
import type {State} from './state/state.js';
import {Terminal, terminalSize} from './terminal/terminal.js';

/** Work that keys are waiting for. */
type Wait = {inputs: Input[]; stop: AbortController};

const progressMilliseconds = 100;

const keyOf = (input: Input): string | undefined => (input.type === 'key' ? input.key : undefined);

/** One sitting at the explorer. It feeds the reducer, carries out its effects, and draws once for each batch. */
export class Session implements World {
	readonly terminal: Terminal;
	readonly #end: (exitCode: number) => void;
	readonly #render = frameRenderer(!process.env.NO_COLOR && process.env.FORCE_COLOR !== '0');
	readonly #search = new BackgroundSearch(action => this.dispatch(action));
	readonly #queue: Action[] = [];
	#state: State = loadingState(terminalSize());
	#isDraining = false;
	/** Keys typed while the project loads. They act on the loading screen, and are played again on the project. */
	#typedAhead: Input[] = [];
	#wait: Wait | undefined;
	#unshownProgress: Progress | undefined;
	#stopWatching: (() => void) | undefined;
	#hasEnded = false;

	constructor(hasMouse: boolean, end: (exitCode: number) => void) {
		this.#end = end;
		this.terminal = new Terminal(
			{onActions: actions => this.#take(actions), onEnd: exitCode => this.quit(exitCode)},
			hasMouse,
		);
	}

	/** Shows how far the load has come, though not so often as to slow it. */
	showProgress(progress: Progress): void {
		const isScheduled = this.#unshownProgress !== undefined;
		this.#unshownProgress = progress;
		if (isScheduled) return;
		setTimeout(() => {
			const latest = this.#unshownProgress;
			this.#unshownProgress = undefined;
			if (latest && this.#state.progress) this.dispatch({type: 'progress', progress: latest});
		}, progressMilliseconds);
	}

	/** Moves from the loading screen to the project. */
	start(project: Project, at: string | undefined): void {
		if (this.#hasEnded) return;
		const wanted = at === undefined ? undefined : {name: at, symbols: lookUp(project.api, at)};
		this.#state = initialState(project, terminalSize(), wanted);
		this.#queue.push(...this.#typedAhead.splice(0));
		// Every row, because a plugin may have printed over the loading screen.
		this.terminal.redraw();
		this.#stopWatching = followChanges(project, action => this.dispatch(action));
	}

	dispatch(action: Action): void {
		this.#take([action]);
	}

	waitFor(work: (signal: AbortSignal) => Promise<void>): void {
		const wait: Wait = {inputs: [], stop: new AbortController()};
		this.#wait = wait;
		void work(wait.stop.signal).then(() => {
			if (this.#wait !== wait) return;
			this.#wait = undefined;
			this.#take(wait.inputs);
		});
	}

	/** Restores the terminal and ends the sitting. */
	quit(exitCode = 0): void {
		this.close();
		this.#end(exitCode);
	}

	/** Restores the terminal, and stops all work. */
	close(): void {
		this.#hasEnded = true;
		this.#wait?.stop.abort();
		this.#stopWatching?.();
		this.terminal.close();
	}

	#take(actions: Action[]): void {
		for (const action of actions) this.#queue.push(action);
		if (this.#isDraining) return;
		this.#isDraining = true;
		// An effect can add to the queue, and the loop then reaches that too.
		for (const action of this.#queue) if (!this.#hasEnded) this.#apply(action);
		this.#queue.length = 0;
		this.#isDraining = false;
		if (this.#hasEnded) return;
		this.terminal.show(this.#render(this.#state));
		this.#search.follow(this.#state);
	}

	#apply(action: Action): void {
		if (this.#wait && isInput(action)) {
			this.#hold(action, this.#wait);
			return;
		}
		this.#state = reduce(this.#state, action);
		const {effect, progress} = this.#state;
		if (effect) perform(effect, this);
		else if (progress && isInput(action)) this.#typedAhead.push(action);
	}

	#hold(input: Input, wait: Wait): void {
		if (keyOf(input) === 'Ctrl-c') {
			this.quit();
		} else if (keyOf(input) === 'Esc' && wait.inputs.length === 0) {
			wait.stop.abort();
			this.#wait = undefined;
			this.dispatch({type: 'notice', notice: undefined});
		} else {
			wait.inputs.push(input);
		}
	}
}
