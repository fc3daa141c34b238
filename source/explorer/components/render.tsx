import {Writable} from 'node:stream';
import {type Instance, render} from 'ink';
import {paint} from '../../render/terminal/text/paint.js';
import type {State} from '../state/state.js';
import type {Frame} from '../terminal/screen.js';
import {App} from './app.js';
import {caretOf} from './prompt.js';
import {StandInContext, StandIns} from './stand-ins.js';

/** Makes a function that has Ink lay a state out, at once and off the screen. */
export function frameRenderer(hasColour: boolean): (state: State) => Frame {
	const standIns = new StandIns();
	let rows: string[] = [];
	let ink: Instance | undefined;
	const sink = new Writable({
		decodeStrings: false,
		write(text: string, _encoding, done) {
			rows = standIns.swapIn(text).map(line => paint(line, hasColour));
			done();
		},
	});
	return state => {
		const stdout = Object.assign(sink, state.size) as NodeJS.WriteStream;
		const app = (
			<StandInContext value={standIns}>
				<App state={state} />
			</StandInContext>
		);
		if (ink) {
			ink.rerender(app);
		} else {
			// In its debug mode Ink writes each frame whole, with no delay and no cursor movements.
			ink = render(app, {stdout, debug: true, interactive: false, patchConsole: false, isScreenReaderEnabled: false});
			// An error in a component then ends the process, as any other does.
			void ink.waitUntilExit();
		}
		return {rows, caret: caretOf(state)};
	};
}
