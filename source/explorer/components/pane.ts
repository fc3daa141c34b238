import {type Line, spaces, span} from '../../render/terminal/text/line.js';
import {fit} from '../../render/terminal/text/width.js';
import type {State} from '../state/state.js';

/** What every pane is given. */
export type PaneProps = {state: State; width: number; height: number};

/** A row of a list as one inverse bar. Its colours are dropped, as each would become a background of its own. */
export function barOf(line: Line, width: number): Line {
	return fit([spaces(1), ...line], width).map(({text, styles}) =>
		styles.includes('match') ? span(text, 'selected', 'strong', 'quietLink') : span(text, 'selected'),
	);
}
