// Remakes media/docwalk.svg: a walk through zod in the built program, as a looping picture.
import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {projectWith} from '../test/bench/downloads.js';
import {cliFile, environment} from '../test/bench/programs.js';
import {keys, PseudoTerminal} from '../test/support/pseudo-terminal.js';
import {cell, dark, drawScreen, escaped, picture} from './picture.js';

/** Keys to press, a text that shows they have had their effect, and what to say under the screen. */
type Scene = {typed: string; until: string; caption: string};

const size = {columns: 100, rows: 25};
const secondsPerScene = 3;
/** Long enough for the checker and the slow passes of a search to finish. */
const pauseMilliseconds = 2000;

const scenes: Scene[] = [
	{typed: '', until: 'What is Zod?', caption: 'docwalk zod  opens an installed package on its README'},
	{typed: '/z.string().', until: 'startsWith', caption: '/  takes an expression, and lists what can follow the dot'},
	{typed: `safeP${keys.tab}`, until: '/ z.string().safeParse', caption: 'Tab  completes the name'},
	{typed: keys.enter, until: 'zod › z.string().safeParse', caption: 'The page has its types worked out'},
	{typed: `/ZodNumber${keys.enter}`, until: 'interface ZodNumber', caption: 'Each export says how to import it'},
	{typed: 'x', until: 'interface ZodNumberFormat', caption: 'x  goes to the type that extends it'},
	{typed: 't', until: 'Hierarchy of', caption: 't  draws the whole hierarchy'},
	{typed: 'tf', until: 'type a label', caption: 'f  labels every link'},
];

function captionOf(caption: string): string {
	const place = `x="${(size.columns * cell.width) / 2}" y="${(size.rows + 1.5) * cell.height}" text-anchor="middle"`;
	const text = escaped(caption).replaceAll(' ', '\u00A0');
	return `<text ${place} fill="${dark.palette[3]}" font-weight="bold">${text}</text>`;
}

async function record(): Promise<string[]> {
	const env = {...environment, TERM: 'xterm-256color', NO_COLOR: ''};
	const args = [cliFile, 'zod'];
	const terminal = new PseudoTerminal(process.execPath, args, {cwd: projectWith('zod'), env, ...size});
	const frames: string[] = [];
	try {
		for (const {typed, until, caption} of scenes) {
			terminal.type(typed);
			await terminal.waitFor(until);
			await terminal.waitFor(() => !/still reading|working out/.test(terminal.screen));
			await setTimeout(pauseMilliseconds);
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
