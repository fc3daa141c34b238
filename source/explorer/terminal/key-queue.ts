import {EventEmitter} from 'node:events';
import {escapeKey, splitInput} from './split-input.js';

const {stdin} = process;
const controlC = '\u0003';

/** How long to wait for the end of an escape sequence. The wait is short where it may be the Esc key. */
const timeoutFor = (unfinished: string): number => (unfinished.length > 2 ? 500 : 25);

/**
 * Standard input, as Ink reads it here: one key at a time, and only when the screen is ready for that key.
 * ink-text-input edits the value that it last rendered, so it would lose all but one of the keys that arrive together.
 */
export class KeyQueue extends EventEmitter {
	readonly isTTY = true;
	/** The key that Ink is handling. */
	current = '';
	#queue: string[] = [];
	#unfinished = '';
	#timer: NodeJS.Timeout | undefined;
	#isWaitingForRender = false;
	#onInterrupt: (() => void) | undefined;

	/** Whether more keys are about to be handled. */
	get hasMore(): boolean {
		return this.#queue.length > 0 && !this.#onInterrupt;
	}

	/** Gives Ink the next key, or null if there is none or it has to wait. */
	read(): string | null {
		if (this.#onInterrupt || this.#isWaitingForRender) return null;
		this.current = this.#queue.shift() ?? '';
		return this.current || null;
	}

	/** Starts or stops reading the terminal. */
	setRawMode(isRaw: boolean): void {
		stdin.off('data', this.#receive).setRawMode(isRaw);
		if (isRaw) stdin.on('data', this.#receive).resume();
		else stdin.pause();
		if (isRaw) this.#announceSoon();
	}

	setEncoding(encoding: BufferEncoding): void {
		if (stdin.readableEncoding !== encoding) stdin.setEncoding(encoding);
	}

	ref(): void {
		stdin.ref();
	}

	/** Does nothing: the process must live on while an editor has the terminal, and it ends by `process.exit`. */
	unref(): void {}

	/** Keeps the next key back until React has rendered the last one. */
	waitForRender(): void {
		if (this.#isWaitingForRender) return;
		this.#isWaitingForRender = true;
		setImmediate(() => {
			this.#isWaitingForRender = false;
			this.emit('readable');
		});
	}

	/** Keeps all keys back until the returned function is called. Ctrl-c, or Esc as the first key, calls `onInterrupt`. */
	hold(onInterrupt: () => void): () => void {
		this.#onInterrupt = onInterrupt;
		if (this.#queue.includes(controlC)) setImmediate(() => this.#checkInterrupt());
		return () => {
			// A later hold may have taken this one's place.
			if (this.#onInterrupt === onInterrupt) this.#onInterrupt = undefined;
			this.#announceSoon();
		};
	}

	/** Puts keys at the front of the queue. */
	replay(keys: string[]): void {
		this.#queue = [...keys, ...this.#queue];
		this.#announceSoon();
	}

	#announceSoon(): void {
		setImmediate(() => this.emit('readable'));
	}

	#checkInterrupt(): void {
		if (!this.#onInterrupt) return;
		if (this.#queue.includes(controlC)) this.#queue = [controlC];
		else if (this.#queue[0] === escapeKey) this.#queue.shift();
		else return;
		this.#onInterrupt();
	}

	readonly #receive = (text: string, isFinal = false): void => {
		clearTimeout(this.#timer);
		const {sequences, rest} = splitInput(this.#unfinished + text, isFinal);
		this.#queue = this.#queue.concat(sequences);
		this.#unfinished = rest;
		// After long work a timer fires before the input that arrived meanwhile is read. The immediate lets that go first.
		const flush = (): void => void setImmediate(() => this.#unfinished === rest && this.#receive('', true));
		if (rest !== '') this.#timer = setTimeout(flush, timeoutFor(rest));
		if (sequences.length > 0) this.#checkInterrupt();
		this.emit('readable');
	};
}
