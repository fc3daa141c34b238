import {type PlacedLink, visibleLinks} from '../state/current-page.js';
import {type State, setNotice, withPlace} from '../state/state.js';
import {follow} from './navigation.js';

/** Home row first. There is no `q`, so that one too many never quits. */
const letters = [...'asdfghjklwertyuiopzxcvbnm'];

/** At least `count` labels, as short as can be, none of which starts another. */
function labelsFor(count: number): string[] {
	const labels = [...letters];
	for (let single = letters.length - 1; labels.length < count && single >= 0; single--) {
		labels.splice(single, 1, ...letters.map(second => `${letters[single]}${second}`));
	}
	return labels;
}

/** The links in view whose label starts with what has been typed. */
export function labelledLinks(state: State, typed: string): (PlacedLink & {label: string})[] {
	const links = visibleLinks(state);
	const labels = labelsFor(links.length);
	return links.flatMap((link, index) => {
		const label = labels[index];
		return label?.startsWith(typed) ? {...link, label} : [];
	});
}

/** Puts a label on every link in view. */
export function showLabels(state: State): State {
	if (visibleLinks(state).length === 0) return setNotice(state, 'There are no links in view.');
	return {...state, overlay: {kind: 'labels', typed: ''}};
}

/** Takes one letter of a label, and follows the link once the label is complete. */
export function typeLabel(state: State, letter: string): State {
	const typed = (state.overlay?.kind === 'labels' ? state.overlay.typed : '') + letter.toLowerCase();
	const [link] = labelledLinks(state, typed);
	if (!link) return setNotice({...state, overlay: undefined}, `No link has the label “${typed}”.`);
	if (link.label !== typed) return {...state, overlay: {kind: 'labels', typed}};
	return follow(withPlace(state, {link: {line: link.line, index: link.index}, pane: 'page'}), link.target);
}
