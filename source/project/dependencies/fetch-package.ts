import fs from 'node:fs';
import path from 'node:path';
import valid from 'semver/functions/valid.js';
import {type InstallOptions, installInto} from '../../input/registry/install.js';
import {parseRegistrySpec, type RegistrySpec} from '../../input/registry/registry-spec.js';
import {causeOf} from '../../input/text/causes.js';
import {UsageError} from '../../model/usage-error.js';
import {CacheFolder} from '../cache/cache-folder.js';
import {digestOf} from '../cache/digest.js';
import type {LoadOptions, Progress} from '../project.js';

/** A range or a tag may mean a newer version after this long, and is asked for again if the registry can be reached. */
const maxAgeMs = 24 * 60 * 60 * 1000;

const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs work that fills a folder. The folder is removed afterwards, even if the process is being ended meanwhile. */
async function withDraft(
	draft: string,
	asked: AbortSignal | undefined,
	work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
	const stopping = new AbortController();
	let received: NodeJS.Signals | undefined;
	const onSignal = (signal: NodeJS.Signals): void => {
		received = signal;
		stopping.abort();
	};
	const remove = (): void => {
		stopping.abort();
		fs.rmSync(draft, {recursive: true, force: true, maxRetries: 3});
	};
	for (const signal of endingSignals) process.on(signal, onSignal);
	process.on('exit', remove);
	try {
		await work(asked ? AbortSignal.any([asked, stopping.signal]) : stopping.signal);
	} finally {
		remove();
		process.off('exit', remove);
		for (const signal of endingSignals) process.off(signal, onSignal);
		// Our listener kept the signal from ending the process.
		if (received) process.kill(process.pid, received);
	}
}

function fetchInto(cache: CacheFolder, folder: string, spec: RegistrySpec, options: InstallOptions): Promise<void> {
	const draft = `${folder}.${process.pid}-0.tmp`;
	return withDraft(draft, options.signal, async signal => {
		try {
			fs.mkdirSync(draft, {recursive: true, mode: 0o700});
		} catch (error) {
			throw new UsageError(`npm:${spec.name}: cannot write to the cache in ${path.dirname(draft)}: ${causeOf(error)}`);
		}
		await installInto(draft, spec, {...options, signal});
		cache.addFolder(path.basename(folder), draft);
	});
}

/**
 * Makes sure that the package which `npm:NAME` or `npm:NAME@VERSION` names is in the cache, and says how to load it:
 * by `name`, with that `cwd`. Rejects with a `UsageError` of one line.
 */
export async function fetchPackage(
	input: string,
	{cwd = '.', signal, onProgress}: Pick<LoadOptions, 'cwd' | 'signal' | 'onProgress'> = {},
): Promise<{name: string; cwd: string}> {
	const spec = parseRegistrySpec(input);
	const cache = new CacheFolder();
	const entry = `${digestOf(`${spec.name}@${spec.version}`)}.npm`;
	const folder = cache.pathOf(entry);
	if (!folder) throw new UsageError(`${input}: there is no cache folder to fetch it into; set DOCWALK_CACHE_DIR`);

	const fetchedAt = cache.useFolder(entry);
	const hasCopy = fetchedAt !== undefined && fs.existsSync(path.join(folder, 'node_modules', spec.name));
	if (!hasCopy || (!valid(spec.version) && Date.now() - fetchedAt > maxAgeMs)) {
		const onStep = (message: string): void => onProgress?.({stage: 'finding', done: 0, total: 0, message} as Progress);
		await fetchInto(cache, folder, spec, {cwd: path.resolve(cwd), signal, onStep, isImpatient: hasCopy}).catch(
			error => {
				if (!hasCopy || !(error instanceof UsageError)) throw error;
			},
		);
	}
	return {name: spec.name, cwd: folder};
}
