import type {Progress} from '../project/project.js';

const quietMilliseconds = 500;
const redrawMilliseconds = 100;
const eraseLine = '\r\u001B[K';

const wordsFor = ({stage, done, total}: Progress): string =>
	stage === 'reading' ? `Reading ${done} of ${total} files` : stage === 'finding' ? 'Finding files' : 'Linking';

/** Runs a load with a line of progress on standard error, if that is a terminal and the load turns out to be long. */
export async function withProgress<Result>(
	load: (onProgress?: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
	const {stderr} = process;
	if (!stderr.isTTY || process.env.TERM === 'dumb') return load();
	let nextDraw = performance.now() + quietMilliseconds;
	let isDrawn = false;
	try {
		return await load(progress => {
			// A step with a message may be long, and is announced only once.
			if (!progress.message && performance.now() < nextDraw) return;
			nextDraw = performance.now() + redrawMilliseconds;
			isDrawn = true;
			stderr.write(eraseLine + (progress.message ?? wordsFor(progress)).slice(0, stderr.columns - 1));
		});
	} finally {
		if (isDrawn) stderr.write(eraseLine);
	}
}
