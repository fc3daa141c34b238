/** A line of the table: docwalk's figure, the one that it is held against, and the most that their ratio may be. */
export type Row = {
	work: string;
	unit: 'ms' | 'MB' | 'queries';
	ours: number;
	peer: string;
	theirs: number;
	target?: number;
};

/** The value that this share of the samples do not exceed. */
export function percentile(samples: number[], share: number): number {
	const value = samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
	if (value === undefined) throw new Error('nothing was measured');
	return value;
}

/** The middle sample. */
export const median = (samples: number[]): number => percentile(samples, 0.5);

/** Whether the row has a target and misses it. */
export const isMissed = ({ours, theirs, target}: Row): boolean => target !== undefined && ours / theirs > target;

const shown = (value: number, unit: string): string =>
	`${value.toLocaleString('en', {maximumFractionDigits: value < 100 ? 1 : 0})} ${unit}`;

/** The first lines of the Markdown table. */
export const tableHead = '| work | docwalk | against | its figure | ratio | target |\n|---|--:|---|--:|--:|---|';

/** A line of the Markdown table. */
export function tableLine(row: Row): string {
	const {work, unit, ours, peer, theirs, target} = row;
	const verdict = target === undefined ? '' : `${Number(target.toPrecision(3))}, ${isMissed(row) ? 'MISSED' : 'met'}`;
	const cells = [work, shown(ours, unit), peer, shown(theirs, unit), (ours / theirs).toPrecision(2), verdict];
	return `| ${cells.join(' | ')} |`;
}
