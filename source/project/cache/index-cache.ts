import type {IndexCache, PackageIndex} from '../../input/packages/package-index.js';
import {buildId} from './cache.js';
import {CacheFolder} from './cache-folder.js';
import {digestOf} from './digest.js';
import {signatureOf} from './file-digest.js';

const nameFor = (key: string): string => `${digestOf(buildId + key)}.index`;

/** Changes whenever one of the paths does. There is none if one changed too recently for that to be sure. */
function stampOf(paths: string[], since: number): string | undefined {
	const signatures = paths.map(each => signatureOf(each, since));
	return signatures.includes(undefined) ? undefined : digestOf(signatures.join('\0'));
}

/** Keeps the indexes of installed packages on disk, so that a warm start scans nothing. Make one for each load. */
export function diskIndexCache(): IndexCache {
	const folder = new CacheFolder();
	const startedAt = Date.now();
	return {
		get(key) {
			const stored = folder.read(nameFor(key));
			const index: PackageIndex | undefined = stored && JSON.parse(stored.toString());
			return index && stampOf(index.dependsOn, startedAt) === index.stamp ? index : undefined;
		},
		set(key, index) {
			const stamped = {...index, stamp: stampOf(index.dependsOn, startedAt)};
			if (stamped.stamp) folder.write(nameFor(key), Buffer.from(JSON.stringify(stamped)));
			return stamped;
		},
	};
}
