// Draws what a terminal emulator shows as SVG.
import type {IBufferCell} from '@xterm/headless';
import type {PseudoTerminal} from '../test/support/pseudo-terminal.js';

/** A terminal's colours. `palette` has the eight of ANSI, which stand for their bright forms too. */
export type Theme = {background: string; foreground: string; palette: string[]};

export const dark: Theme = {
	background: '#161b22',
	foreground: '#dde3ea',
	palette: ['#484f58', '#ff7b72', '#7ee787', '#e3b341', '#79b8ff', '#d2a8ff', '#56d4dd', '#dde3ea'],
};

export const cell = {width: 8.4, height: 18};

/** Lines are drawn as shapes, because fonts leave gaps between them: left, top, width and height, in cells. */
const shapes = new Map<string, number[][]>(
	Object.entries({
		'─': [[0, 0.47, 1, 0.06]],
		'━': [[0, 0.44, 1, 0.12]],
		'│': [[0.44, 0, 0.12, 1]],
		'┃': [[0.36, 0, 0.28, 1]],
		'▌': [[0, 0, 0.5, 1]],
		'┬': [
			[0, 0.47, 1, 0.06],
			[0.44, 0.5, 0.12, 0.5],
		],
		'┴': [
			[0, 0.47, 1, 0.06],
			[0.44, 0, 0.12, 0.5],
		],
		'├': [
			[0.44, 0, 0.12, 1],
			[0.5, 0.47, 0.5, 0.06],
		],
		'└': [
			[0.44, 0, 0.12, 0.5],
			[0.44, 0.47, 0.56, 0.06],
		],
	}),
);

/** Neighbouring cells that look alike. */
type Run = {column: number; columns: number; text: string; first: IBufferCell};

const lookOf = (each: IBufferCell): string =>
	[
		each.getFgColor(),
		each.isBold(),
		each.isDim(),
		each.isItalic(),
		each.isUnderline(),
		each.isInverse(),
		each.isStrikethrough(),
	].join();

function runsOf(cells: IBufferCell[]): Run[] {
	const runs: Run[] = [];
	for (const [column, each] of cells.entries()) {
		const text = each.getChars() || ' '.repeat(each.getWidth());
		const last = runs.at(-1);
		const isSameKind = shapes.has(text)
			? '─━'.includes(text) && last?.text[0] === text
			: !shapes.has(last?.text[0] ?? '');
		if (last && isSameKind && lookOf(last.first) === lookOf(each)) {
			last.text += text;
			last.columns++;
		} else {
			runs.push({column, columns: 1, text, first: each});
		}
	}
	return runs;
}

const round = (value: number): number => Math.round(value * 10) / 10;

/** Text made safe to stand in SVG. */
export const escaped = (text: string): string => text.replace(/[&<>]/g, sign => `&#${sign.charCodeAt(0)};`);

function rectangle([left = 0, top = 0, width = 0, height = 0]: number[], {column, columns}: Run, row: number): string {
	const [x, y] = [(column + left) * cell.width, (row + top) * cell.height];
	return `<rect x="${round(x)}" y="${round(y)}" width="${round(width * columns * cell.width)}" height="${round(height * cell.height)}"/>`;
}

function letters({column, columns, text, first}: Run, row: number, theme: Theme): string {
	const word = text.trim();
	if (word === '') return '';
	const start = column + text.length - text.trimStart().length;
	const length = (columns - text.length + word.length) * cell.width;
	const attributes = [
		`x="${round(start * cell.width)}" y="${round((row + 0.76) * cell.height)}" textLength="${round(length)}"`,
		first.isBold() && 'font-weight="bold"',
		first.isItalic() && 'font-style="italic"',
		first.isUnderline() && 'text-decoration="underline"',
		first.isStrikethrough() && 'text-decoration="line-through"',
		first.isInverse() && `fill="${theme.background}"`,
	];
	return `<text ${attributes.filter(Boolean).join(' ')}>${escaped(word).replaceAll(' ', '\u00A0')}</text>`;
}

function drawRun(run: Run, row: number, theme: Theme): string {
	const {first, text} = run;
	const shape = shapes.get(text[0] ?? '');
	const boxes = shape ?? (first.isInverse() ? [[0, 0, 1, 1]] : []);
	const drawn = boxes.map(box => rectangle(box, run, row)).join('') + (shape ? '' : letters(run, row, theme));
	const colour = first.isFgDefault() ? theme.foreground : theme.palette[first.getFgColor() % 8];
	return drawn && `<g fill="${colour}"${first.isDim() ? ' opacity=".58"' : ''}>${drawn}</g>`;
}

/** The visible screen as SVG elements. */
export function drawScreen(terminal: PseudoTerminal, theme: Theme): string {
	return terminal.lines
		.flatMap((_, row) => runsOf(terminal.cellsOf(row)).map(run => drawRun(run, row, theme)))
		.join('');
}

/** A whole picture, with room for so many cells inside a margin. */
export function picture(content: string, columns: number, rows: number, theme: Theme): string {
	const margin = 10;
	const [width, height] = [round(columns * cell.width + 2 * margin), rows * cell.height + 2 * margin];
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="${theme.background}"/>
<g transform="translate(${margin} ${margin})" font-family="ui-monospace,Menlo,'DejaVu Sans Mono',Consolas,monospace" font-size="14">
${content}
</g>
</svg>
`;
}
