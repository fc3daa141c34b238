import type {Target} from '../../../document/view.js';
import {printable} from '../../printable.js';
import type {Style} from './theme.js';

/** A run of printable text in one style. The spans of one link share one `target` object. */
export type Span = {text: string; styles: readonly Style[]; target?: Target};

/** One row of text. */
export type Line = readonly Span[];

/** Makes a span. All text from a project passes through here, which keeps control codes off the terminal. */
export const span = (text: string, ...styles: Style[]): Span => ({text: printable(text), styles});

/** Ends a line where it stands in text that is yet to be wrapped. */
export const lineBreak: Span = span(' ');

/** A run of blanks. */
export const spaces = (count: number): Span => ({text: ' '.repeat(Math.max(0, count)), styles: []});

/** The line's text without its styles. */
export const textOf = (line: Line): string => line.map(({text}) => text).join('');

/** The line with more styles on top of its own. */
export function styled(line: Line, ...styles: Style[]): Line {
	return line.map(each => (each === lineBreak ? each : {...each, styles: [...each.styles, ...styles]}));
}

/** The parts in one line, with a separator between each two. */
export function joined(parts: readonly Line[], separator: Span): Line {
	return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));
}
