import {Box, Text, type TextProps} from 'ink';
import {memo, type ReactNode} from 'react';
import type {Line, Span} from '../../render/terminal/text/line.js';
import {codesOf} from '../../render/terminal/text/theme.js';
import {clip} from '../../render/terminal/text/width.js';

/** The theme's terminal codes as the props of `Text`. */
const propsByCode = new Map<number, TextProps>([
	[1, {bold: true}],
	[2, {dimColor: true}],
	[3, {italic: true}],
	[4, {underline: true}],
	[7, {inverse: true}],
	[9, {strikethrough: true}],
	[31, {color: 'red'}],
	[32, {color: 'green'}],
	[33, {color: 'yellow'}],
	[35, {color: 'magenta'}],
	[36, {color: 'cyan'}],
	[94, {color: 'blueBright'}],
]);

const hasColour = !process.env.NO_COLOR && process.env.FORCE_COLOR !== '0';

const isSameSpan = (a: Span, b: Span | undefined): boolean => a.text === b?.text && hasSameStyles(a, b);
const hasSameStyles = (a: Span, b: Span): boolean =>
	a.styles.length === b.styles.length && a.styles.every((style, index) => style === b.styles[index]);

/** Joins neighbours that look alike, since each span costs Ink a node. */
function mergeSpans(line: Line): Span[] {
	const merged: Span[] = [];
	for (const each of line) {
		if (each.text === '') continue;
		const last = merged.at(-1);
		if (last && hasSameStyles(last, each)) merged[merged.length - 1] = {...last, text: last.text + each.text};
		else merged.push(each);
	}
	return merged;
}

function styledText({text, styles}: Span, index: number): ReactNode {
	if (styles.length === 0) return text;
	const props: TextProps = Object.assign({}, ...codesOf(styles, hasColour).map(code => propsByCode.get(code)));
	return (
		<Text key={index} {...props}>
			{text}
		</Text>
	);
}

type RowProps = {line: Line; width: number};

/** One styled line, cut to its width. It renders again only when its text or styles change. */
export const Row = memo(
	({line, width}: RowProps): ReactNode => {
		const spans = mergeSpans(clip(line, width));
		// An empty text would have no height.
		return <Text wrap="truncate">{spans.length > 0 ? spans.map(styledText) : ' '}</Text>;
	},
	(a, b) =>
		a.width === b.width && a.line.length === b.line.length && a.line.every((each, at) => isSameSpan(each, b.line[at])),
);

type LinesProps = {
	lines: readonly Line[];
	width: number;
	height?: number;
	/** The number of the first line in a list that scrolls. Rows that only move are then not rendered again. */
	first?: number;
};

/** A block of styled lines. */
export function Lines({lines, width, height = 1, first = 0}: LinesProps): ReactNode {
	if (width < 1 || height < 1) return null;
	const numbered = lines.slice(0, height).map((line, offset) => ({line, number: first + offset}));
	return (
		<Box flexDirection="column" width={width} height={height} flexShrink={0}>
			{numbered.map(({line, number}) => (
				<Row key={number} line={line} width={width} />
			))}
		</Box>
	);
}
