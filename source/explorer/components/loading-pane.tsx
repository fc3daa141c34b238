import type {ReactNode} from 'react';
import {counted} from '../../document/counted.js';
import type {Progress} from '../../project/project.js';
import {type Line, spaces, span} from '../../render/terminal/text/line.js';
import {widthOf} from '../../render/terminal/text/width.js';
import {Lines} from './lines.js';
import type {PaneProps} from './pane.js';

const maxBarWidth = 40;

function progressText({stage, done, total, message}: Progress): string {
	if (message) return message;
	if (stage === 'reading') return `Reading ${done} of ${counted(total, 'file')}`;
	return stage === 'finding' ? 'Finding files' : 'Linking';
}

function progressBar({stage, done, total}: Progress, width: number): Line {
	const share = {finding: 0, reading: done / Math.max(1, total), linking: 1}[stage];
	const filled = Math.round(Math.min(1, share) * width);
	return [span('━'.repeat(filled), 'accent'), span('─'.repeat(width - filled), 'muted')];
}

/** How far the load has come, in the middle of the screen. */
export function LoadingPane({state: {progress}, width, height}: PaneProps): ReactNode {
	const block = progress ? [[span(progressText(progress))], progressBar(progress, Math.min(width, maxBarWidth))] : [];
	const above = Array.from({length: Math.floor((height - block.length) / 2)}, (): Line => []);
	const centred = block.map(line => [spaces(Math.floor((width - widthOf(line)) / 2)), ...line]);
	return <Lines lines={[...above, ...centred]} width={width} height={height} />;
}
