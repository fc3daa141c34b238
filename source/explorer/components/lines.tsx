import {Box, Transform} from 'ink';
import {type ReactNode, useContext} from 'react';
import {type Line, span} from '../../render/terminal/text/line.js';
import {clip} from '../../render/terminal/text/width.js';
import {StandInContext} from './stand-ins.js';

type LinesProps = {lines: readonly Line[]; width: number; height?: number};

/** A block of styled lines, each cut to its width. */
export function Lines({lines, width, height = 1}: LinesProps): ReactNode {
	const standIns = useContext(StandInContext);
	if (width < 1 || height < 1) return null;
	return (
		<Box width={width} height={height} flexShrink={0}>
			<Transform transform={(_, index) => standIns.letterFor(clip(lines[index] ?? [], width), index)}>
				{Array(height).fill('.').join('\n')}
			</Transform>
		</Box>
	);
}

/** One line of plain text from a component that is not docwalk's own. The text must fit. */
export function PlainLine({width, children}: {width: number; children: ReactNode}): ReactNode {
	const standIns = useContext(StandInContext);
	return (
		<Box width={width} height={1} flexShrink={0}>
			<Transform transform={(text, index) => (index === 0 ? standIns.letterFor([span(text)], 0) : '')}>
				{children}
			</Transform>
		</Box>
	);
}
