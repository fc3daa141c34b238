import {setFlagsFromString} from 'node:v8';
import {useEffect} from 'react';
import {noteSnapshot} from '../../project/dependencies/open-packages.js';
import type {Progress, Project} from '../../project/project.js';
import {watchProject} from '../../project/watch/watch.js';
import {readMeaning} from '../../search/read-meaning.js';
import type {StartTarget} from '../actions/first-page.js';
import type {Dispatch} from '../store.js';
import type {Terminal} from '../terminal/terminal.js';

/** What to open. */
export type ProjectSource = {
	load(onProgress?: (progress: Progress) => void, signal?: AbortSignal): Promise<Project>;
	/** The name or expression to start at. */
	at?: string;
};

const progressIntervalMs = 100;

/** V8 lets garbage grow to three times what is alive. That suits a load, but not a program that stays open for hours. */
const keepHeapSmall = (): void => setFlagsFromString('--heap-growing-percent=50');

/** Loads the project and reports its progress, though not so often that drawing slows the load. */
async function loadWithProgress({load}: ProjectSource, dispatch: Dispatch, signal: AbortSignal): Promise<Project> {
	let latest: Progress | undefined;
	const timer = setInterval(() => {
		if (latest) dispatch({type: 'progress', progress: latest});
		latest = undefined;
	}, progressIntervalMs);
	try {
		return await load(progress => {
			latest = progress;
		}, signal);
	} finally {
		clearInterval(timer);
	}
}

/** Finds what `--at` means, which may take more of the package or the checker. */
async function findWanted(
	loaded: Project,
	text: string | undefined,
	dispatch: Dispatch,
): Promise<{project: Project; wanted?: StartTarget}> {
	if (text === undefined) return {project: loaded};
	const progress = {stage: 'linking', done: 0, total: 0, message: `Looking up ${text}`} as const;
	const timer = setTimeout(dispatch, progressIntervalMs, {type: 'progress', progress});
	const {project, meaning} = await readMeaning(loaded, text).finally(() => clearTimeout(timer));
	return {project, wanted: {text, meaning}};
}

function watch(first: Project, dispatch: Dispatch): () => void {
	const onChange = (project: Project): void => {
		noteSnapshot(project);
		dispatch({type: 'reloaded', project});
	};
	return watchProject(first, onChange, problem => dispatch({type: 'watch-problem', problem}));
}

/** Loads the project, and again whenever its files change. */
export function useProject(
	source: ProjectSource,
	dispatch: Dispatch,
	terminal: Terminal,
	fail: (error: Error) => void,
): void {
	useEffect(() => {
		const controller = new AbortController();
		const {signal} = controller;
		async function open(): Promise<void> {
			const loaded = await loadWithProgress(source, dispatch, signal);
			const {project, wanted} = await findWanted(loaded, source.at, dispatch);
			signal.throwIfAborted();
			noteSnapshot(project);
			dispatch({type: 'loaded', project, wanted});
			// A plugin may have printed over the loading screen.
			void terminal.redraw();
			signal.addEventListener('abort', watch(project, dispatch));
			keepHeapSmall();
		}
		open().catch(error => signal.aborted || fail(error));
		return () => controller.abort();
	}, [source, dispatch, terminal, fail]);
}
