import {createContext} from 'react';
import {type Line, type Span, spaces} from '../../render/terminal/text/line.js';
import {widthOf} from '../../render/terminal/text/width.js';

const firstLetter = 'A'.charCodeAt(0);

/**
 * Ink takes styled text apart character by character in every frame, which would be most of the time that a key takes.
 * So it lays out one letter for each line, and the real lines take the letters' places afterwards.
 */
export class StandIns {
	#blocks: Line[][] = [];

	/** The letter for a line. Ink asks for one block at a time, from its first line down. */
	letterFor(line: Line, index: number): string {
		if (index === 0) this.#blocks.push([]);
		this.#blocks.at(-1)?.push(line);
		return String.fromCharCode(firstLetter + this.#blocks.length - 1);
	}

	/** The real rows of the frame that Ink has just laid out. */
	swapIn(frame: string): Line[] {
		const blocks = this.#blocks.splice(0);
		return frame.split('\n').map(row => {
			const spans: Span[] = [];
			for (const {0: letter, index: column} of row.matchAll(/\S/g)) {
				const line = blocks[letter.charCodeAt(0) - firstLetter]?.shift() ?? [];
				if (line.length > 0) spans.push(spaces(column - widthOf(spans)), ...line);
			}
			return spans;
		});
	}
}

/** The stand-ins of the frame that is being made. */
export const StandInContext = createContext(new StandIns());
