import type {HelpTopic} from '../../../document/view.js';
import {kindMarks} from '../listing.js';
import {type Page, pageWith} from '../page.js';
import {section, spaced} from '../text/layout.js';
import {joined, type Line, spaces, span} from '../text/line.js';
import {fit} from '../text/width.js';
import {wrap} from '../text/wrap.js';

const narrowestColumn = 57;
const keyColumn = 20;
const gap = 4;

/** Two blocks of lines, the second starting at a column. */
function beside(left: Line[], right: Line[], column: number): Line[] {
	return Array.from({length: Math.max(left.length, right.length)}, (_, index) => [
		...fit(left[index] ?? [], column),
		...(right[index] ?? []),
	]);
}

/** One topic under its heading. */
export function topicLines({title, entries}: HelpTopic, width: number): Line[] {
	const column = Math.min(keyColumn, Math.floor(width / 2));
	const lines = entries.flatMap(([typed, meaning]) =>
		beside(
			wrap([span(typed, 'key')], Math.max(1, column - 2)),
			wrap([span(meaning)], Math.max(1, width - column)),
			column,
		),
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
	return beside(spaced(blocks.slice(0, cut)), spaced(blocks.slice(cut)), width + gap);
}

/** The keys, the ways to search and the marks, in two columns where there is room. */
export function helpPage(topics: HelpTopic[], width: number): Page {
	const half = Math.floor((width - gap) / 2);
	const column = half >= narrowestColumn ? half : width;
	const blocks = [...topics.map(topic => topicLines(topic, column)), legendLines(column)];
	return pageWith(column === width ? spaced(blocks) : sideBySide(blocks, column));
}
