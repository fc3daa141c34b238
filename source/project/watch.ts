import fs from 'node:fs';
import path from 'node:path';
import {isSourceName} from '../input/files/file-names.js';
import {peekStats} from '../input/text/read-file.js';
import {memoryCache} from './cache/cache.js';
import {runLoad} from './load.js';
import {type Origin, origins} from './origin.js';
import type {Project} from './project.js';

/** An editor's save is several events, and a checkout hundreds. */
const settleMilliseconds = 60;

/** File times come from a clock that lags `Date.now()` by a tick. */
const clockSlack = 20;

const isConfiguration = (name: string): boolean => /^(?:\.gitignore|package\.json|[jt]sconfig.*\.json)$/.test(name);

const filesOf = ({found}: Origin): string[] => found.files.map(file => path.join(found.root, file));

const foldersOf = (origin: Origin): Set<string> =>
	new Set([origin.found.root, ...origin.found.folders, ...filesOf(origin).map(file => path.dirname(file))]);

function watchFolder(folder: string, onEvent: (file: string) => void): fs.FSWatcher[] {
	try {
		const watcher = fs.watch(folder, {persistent: false}, (_event, name) => onEvent(path.join(folder, name ?? '')));
		return [watcher.on('error', () => watcher.close())];
	} catch {
		// The folder has gone, or the system has no watches left. The others still work.
		return [];
	}
}

/** Watches folders rather than files: there are far fewer, and a save by renaming does not end the watch. */
function watchInput(origin: Origin, onEvent: () => void): fs.FSWatcher[] {
	const {root} = origin.found;
	const folders = foldersOf(origin);
	const files = new Set(filesOf(origin));
	const matters = (file: string): boolean =>
		isSourceName(file) ||
		isConfiguration(path.basename(file)) ||
		files.has(file) ||
		folders.has(file) ||
		(peekStats(file)?.isDirectory() ?? false);
	return [
		...[...folders].flatMap(folder => watchFolder(folder, file => matters(file) && onEvent())),
		// A build may remove the root and make it again.
		...watchFolder(path.dirname(root), file => file === root && onEvent()),
	];
}

/** Whether something changed between the start of a load and now, when there was no watcher to see it. */
function changedSince(origin: Origin, startedAt: number): boolean {
	const changeTimes = [...foldersOf(origin), ...filesOf(origin)].map(file => peekStats(file)?.ctimeMs ?? 0);
	const now = Date.now();
	return changeTimes.some(time => time >= startedAt - clockSlack && time <= now + clockSlack);
}

/**
 * Loads the project again whenever one of its files is saved, added or deleted. While nothing can be loaded, as when
 * the last file has gone, `onChange` is not called.
 * @returns A function that ends the watch.
 */
export function watchProject(project: Project, onChange: (project: Project) => void): () => void {
	const first = origins.get(project);
	if (!first) return () => {};
	let origin = first;
	const stopping = new AbortController();
	const request = {input: first.input, options: {...first.options, onProgress: undefined, signal: stopping.signal}};
	const fallback = memoryCache();
	let watchers: fs.FSWatcher[] = [];
	let timer: NodeJS.Timeout | undefined;

	function disarm(): void {
		clearTimeout(timer);
		timer = undefined;
		for (const watcher of watchers) watcher.close();
	}

	function schedule(): void {
		timer ??= setTimeout(reload, settleMilliseconds);
	}

	function arm(startedAt: number): void {
		watchers = watchInput(origin, schedule);
		if (changedSince(origin, startedAt)) schedule();
	}

	async function reload(): Promise<void> {
		disarm();
		const startedAt = Date.now();
		const reloaded = await runLoad(request, fallback).catch(() => undefined);
		if (stopping.signal.aborted) return;
		const before = origin.fingerprint;
		origin = (reloaded && origins.get(reloaded)) ?? origin;
		arm(startedAt);
		if (reloaded && origin.fingerprint !== before) onChange(reloaded);
	}

	arm(first.startedAt);
	return () => {
		stopping.abort();
		disarm();
	};
}
