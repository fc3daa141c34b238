import type {Point} from '../actions/mouse.js';

const csi = '\u001B[';

/** The numbers of the terminal's private modes. */
const mode = {wrap: 7, cursor: 25, clicks: 1000, sgrMouse: 1006, alternate: 1049, paste: 2004, holdOutput: 2026};

const set = (...modes: number[]): string => modes.map(each => `${csi}?${each}h`).join('');
const reset = (...modes: number[]): string => modes.map(each => `${csi}?${each}l`).join('');
const moveTo = ({column, row}: Point): string => `${csi}${row + 1};${column + 1}H`;

/** All that is on the screen. `caret` is where the terminal's own cursor shows, if it does. */
export type Frame = {rows: string[]; caret?: Point};

/**
 * The alternate screen. Ink lays frames out, but they are written here: only the rows that changed, each at its own
 * position and all in one write. Ink's writer clears the whole terminal, scrollback included, when a full-height frame
 * shrinks or ends.
 */
export class Screen {
	readonly #write: (text: string) => void;
	readonly #modes: number[];
	#shown: string[] = [];
	#cursor = '';

	constructor(write: (text: string) => void, hasMouse: boolean) {
		this.#write = write;
		this.#modes = [mode.paste, ...(hasMouse ? [mode.clicks, mode.sgrMouse] : [])];
	}

	/** Takes the screen. Wrapping is turned off, so that a character wider than expected spoils only its own row. */
	enter(): void {
		this.#write(set(mode.alternate, ...this.#modes) + reset(mode.cursor, mode.wrap));
		this.forget();
	}

	/** Gives the screen back as it was. */
	leave(): void {
		this.#write(`${csi}0m${set(mode.cursor, mode.wrap)}${reset(...this.#modes, mode.alternate)}`);
	}

	/** Makes the next frame redraw every row. */
	forget(): void {
		this.#shown = [];
	}

	/** Shows a frame. */
	show({rows, caret}: Frame): void {
		const changes = rows
			.map((text, row) => (text === this.#shown[row] ? '' : `${moveTo({column: 0, row})}${csi}K${text}`))
			.join('');
		const cursor = caret ? moveTo(caret) + set(mode.cursor) : '';
		if (changes === '' && cursor === this.#cursor) return;
		this.#write(set(mode.holdOutput) + reset(mode.cursor) + changes + cursor + reset(mode.holdOutput));
		this.#shown = rows;
		this.#cursor = cursor;
	}
}
