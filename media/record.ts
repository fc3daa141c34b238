// Remakes media/docwalk.svg: a walk through three.js in the built program, as a looping picture.
import fs from 'node:fs';
import path from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {downloaded} from '../test/bench/downloads.js';
import {cliFile, environment} from '../test/bench/programs.js';
import {keys, PseudoTerminal} from '../test/support/pseudo-terminal.js';
import {cell, dark, drawScreen, escaped, picture} from './picture.js';

/** Keys to press, a text that shows they have had their effect, and what to say under the screen. */
type Scene = {typed: string; until: string; caption: string};

const size = {columns: 100, rows: 25};
const secondsPerScene = 3;
/** Long enough for the slow passes of a search to end. */
const settlingMilliseconds = 1000;

const scenes: Scene[] = [
	{typed: '', until: 'class PerspectiveCamera', caption: 'docwalk three/src --at PerspectiveCamera'},
	{typed: 'x', until: 'class ArrayCamera', caption: 'x  goes to the class that extends it'},
	{typed: 't', until: 'Hierarchy of', caption: 't  draws the whole hierarchy'},
	{typed: '/gwp', until: '/ gwp', caption: '/  finds names by their initials'},
	{typed: `${keys.enter}f`, until: 'type a label', caption: 'f  labels every link'},
	{typed: 'ar', until: 'References to Vector3', caption: 'r  lists what returns, accepts or holds a type'},
	{typed: '/-> Quaternion', until: '/ -> Quaternion', caption: '/  searches by signature: what gives me one of these?'},
	{typed: `${keys.enter}s`, until: '· source', caption: 's  shows the source'},
];

function captionOf(caption: string): string {
	const place = `x="${(size.columns * cell.width) / 2}" y="${(size.rows + 1.5) * cell.height}" text-anchor="middle"`;
	const text = escaped(caption).replaceAll(' ', '\u00A0');
	return `<text ${place} fill="${dark.palette[3]}" font-weight="bold">${text}</text>`;
}

async function record(): Promise<string[]> {
	const env = {...environment, TERM: 'xterm-256color', NO_COLOR: ''};
	const args = [cliFile, 'three/src', '--at', 'PerspectiveCamera'];
	const terminal = new PseudoTerminal(process.execPath, args, {cwd: path.dirname(downloaded('three')), env, ...size});
	const frames: string[] = [];
	try {
		for (const {typed, until, caption} of scenes) {
			terminal.type(typed);
			await terminal.waitFor(until);
			await setTimeout(settlingMilliseconds);
			frames.push(drawScreen(terminal, dark) + captionOf(caption));
		}
	} finally {
		terminal.process.kill();
	}
	return frames;
}

/** The frames in turn. Where nothing may move, the first one stays. */
function loopOf(frames: string[]): string {
	const style = `<style>
.frame + .frame { visibility: hidden }
@media (prefers-reduced-motion: no-preference) { .frame { animation: turn ${frames.length * secondsPerScene}s step-end infinite } }
@keyframes turn { 0% { visibility: visible } ${100 / frames.length}%, 100% { visibility: hidden } }
</style>`;
	const timed = frames.map(
		(frame, index) => `<g class="frame" style="animation-delay:${index * secondsPerScene}s">${frame}</g>`,
	);
	return [style, ...timed].join('\n');
}

const drawing = picture(loopOf(await record()), size.columns, size.rows + 2, dark);
fs.writeFileSync(new URL('docwalk.svg', import.meta.url), drawing);
