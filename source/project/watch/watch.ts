import {causeOf} from '../../input/text/causes.js';
import {peekStats} from '../../input/text/read-file.js';
import {memoryCache} from '../cache/cache.js';
import {runLoad} from '../load.js';
import {type LoadRecord, loadRecords} from '../load-record.js';
import type {Project} from '../project.js';
import {watchFolders} from './folder-watchers.js';
import {type WatchedPaths, watchedPathsOf} from './watched-paths.js';

/** An editor's save is several events, and a checkout hundreds. */
const debounceMs = 60;

/** How often to try again while the project cannot be loaded, as while a build has removed its folder. */
const retryMs = 500;

/** File times come from a clock that lags `Date.now()` by a tick. */
const clockSlackMs = 20;

/** The files that a project shows, besides its sources. */
function documentsOf(project: Project, record: LoadRecord): string[] {
	return [...record.includedDocs, ...(project.readmeFile ? [project.readmeFile] : [])];
}

/** Changes with the sources, the configs and the documents. A document saved during the load counts as changed. */
function fingerprintOf(project: Project, record: LoadRecord): string {
	const versions = documentsOf(project, record).map(file => {
		const changedAt = peekStats(file)?.ctimeMs;
		return changedAt && changedAt >= record.startedAt - clockSlackMs ? `during ${record.startedAt}` : changedAt;
	});
	return JSON.stringify([record.fingerprint, versions]);
}

/** Whether something changed between the start of a load and now, when there was no watcher to see it. */
function changedSince({sourceFolders, paths}: WatchedPaths, startedAt: number): boolean {
	const isRecent = (time: number): boolean => time >= startedAt - clockSlackMs && time <= Date.now() + clockSlackMs;
	return [...paths].some(file => {
		const stats = peekStats(file);
		// The folders above the project change all the time, for reasons of their own.
		return stats && isRecent(stats.ctimeMs) && (!stats.isDirectory() || sourceFolders.has(file));
	});
}

/**
 * Loads the project again whenever something that it was made from changes. While nothing can be loaded, as when the
 * last file has gone, `onChange` is not called.
 * @param onProblem Gets a line that says why changes are not being followed, and `undefined` once they are again.
 * @returns A function that ends the watch.
 */
export function watchProject(
	project: Project,
	onChange: (project: Project) => void,
	onProblem?: (problem: string | undefined) => void,
): () => void {
	const first = loadRecords.get(project);
	if (!first) return () => {};
	const stopping = new AbortController();
	const options = {...first.options, onProgress: undefined, signal: stopping.signal};
	const request = {input: first.input, need: first.need, options};
	const fallback = memoryCache();
	let closeWatchers = (): void => {};
	let timer: NodeJS.Timeout | undefined;
	let problem: string | undefined;
	let fingerprint = fingerprintOf(project, first);

	function report(latest: string | undefined): void {
		if (latest !== problem) onProblem?.(latest);
		problem = latest;
	}

	function schedule(delayMs: number): void {
		timer ??= setTimeout(reload, delayMs).unref();
	}

	function watch(loaded: Project, record: LoadRecord): void {
		const watched = watchedPathsOf(record, documentsOf(loaded, record));
		const problems: string[] = [];
		closeWatchers = watchFolders(watched, {
			onEvent: () => schedule(debounceMs),
			onProblem: each => problems.push(each),
		});
		report(problems[0]);
		if (changedSince(watched, record.startedAt)) schedule(debounceMs);
	}

	async function reload(): Promise<void> {
		closeWatchers();
		timer = undefined;
		const startedAt = Date.now();
		const loaded = await runLoad(request, fallback).catch((error: unknown) => causeOf(error));
		if (stopping.signal.aborted) return;
		if (typeof loaded === 'string') {
			report(`Showing the last version that could be read: ${loaded}`);
			// A load that fails slowly must not keep the processor busy.
			return schedule(Math.max(retryMs, (Date.now() - startedAt) * 4));
		}
		const record = loadRecords.get(loaded) as LoadRecord;
		const before = fingerprint;
		fingerprint = fingerprintOf(loaded, record);
		watch(loaded, record);
		if (fingerprint !== before) onChange(loaded);
	}

	watch(project, first);
	return () => {
		stopping.abort();
		clearTimeout(timer);
		closeWatchers();
	};
}
