import {kindMarks} from '../listing.js';
import type {Page} from '../page.js';
import {prefixed, section, spaced} from '../text/layout.js';
import {joined, type Line, spaces, span} from '../text/line.js';
import {fit} from '../text/width.js';
import {wrap} from '../text/wrap.js';
import type {HelpTopic} from '../view.js';

const narrowestColumn = 54;
const keyColumn = 17;
const gap = 4;

/** One topic under its heading. */
export function topicLines({title, entries}: HelpTopic, width: number): Line[] {
	const column = Math.min(keyColumn, Math.floor(width / 2));
	const lines = entries.flatMap(([typed, meaning]) =>
		prefixed(wrap([span(meaning)], Math.max(1, width - column)), [spaces(column)], fit([span(typed, 'key')], column)),
	);
	return section(title, lines, width);
}

function legendLines(width: number): Line[] {
	const marks = Object.entries(kindMarks).map(([kind, mark]) => [mark, span(`\u00A0${kind},`)]);
	const styles = [[span('deprecated', 'struck'), span(',')], [span('private', 'muted')]];
	return section('Marks', wrap(joined([...marks, ...styles], spaces(1)), width), width);
}

/** The blocks in two columns of about the same height. */
function sideBySide(blocks: Line[][], width: number): Line[] {
	const heightAt = (cut: number): number =>
		Math.max(spaced(blocks.slice(0, cut)).length, spaced(blocks.slice(cut)).length);
	const [cut = 0] = [...blocks.keys()].sort((a, b) => heightAt(a) - heightAt(b));
	const [left, right] = [spaced(blocks.slice(0, cut)), spaced(blocks.slice(cut))];
	return Array.from({length: heightAt(cut)}, (_, index) => [
		...fit(left[index] ?? [], width + gap),
		...(right[index] ?? []),
	]);
}

/** The keys, the ways to search and the marks, in two columns where there is room. */
export function helpPage(topics: HelpTopic[], width: number): Page {
	const half = Math.floor((width - gap) / 2);
	const column = half >= narrowestColumn ? half : width;
	const blocks = [...topics.map(topic => topicLines(topic, column)), legendLines(column)];
	return {rows: column === width ? spaced(blocks) : sideBySide(blocks, column)};
}
