// The least that an Ink program can do: a full screen of plain rows, with a bar that any key moves down.
import {Box, render, Text, useInput, useWindowSize} from 'ink';
import {type ReactNode, useState} from 'react';

function BareScreen(): ReactNode {
	const {columns, rows} = useWindowSize();
	const [presses, setPresses] = useState(0);
	useInput(() => setPresses(count => count + 1));
	const labels = Array.from({length: rows}, (_, row) => `row ${row} `.padEnd(columns, '.'));
	return (
		<Box flexDirection="column">
			{labels.map((label, row) => (
				<Text key={label} inverse={row === presses % rows}>
					{label}
				</Text>
			))}
		</Box>
	);
}

// By default Ink holds frames back to 30 a second, which would flatter docwalk.
render(<BareScreen />, {alternateScreen: true, interactive: true, maxFps: 1000});
