import {Box, Transform} from 'ink';
import {createContext, type ReactNode, useContext} from 'react';
import type {Line} from '../../page/text/line.js';
import {paint} from '../../page/text/paint.js';
import {clip} from '../../page/text/width.js';

/** Whether to use colours. Bold, underline and inverse are used either way. */
export const ColourContext = createContext(true);

type Props = {lines: readonly Line[]; width: number; height?: number};

/**
 * A block of styled lines. Ink measures every text that it is given, and keeps each one for ever, so it is given
 * stand-ins that are swapped for the real lines as they are drawn.
 */
export function Lines({lines, width, height = 1}: Props): ReactNode {
	const hasColour = useContext(ColourContext);
	if (width < 1 || height < 1) return null;
	const painted = (_: string, index: number): string => paint(clip(lines[index] ?? [], width), hasColour);
	return (
		<Box width={width} height={height} flexShrink={0}>
			<Transform transform={painted}>{Array(height).fill('.').join('\n')}</Transform>
		</Box>
	);
}
