import validRange from 'semver/ranges/valid.js';
import {UsageError} from '../../model/usage-error.js';

/** A package on the registry, and a version, a range or a tag of it. */
export type RegistrySpec = {name: string; version: string};

const specPattern = /^npm:((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*|@[a-z\d][\w.-]*\/[_-][\w.-]*)(?:@(.+))?$/i;
const tagPattern = /^[a-z][\w.-]*$/i;

/** npm would take a version with one of these endings for a file. */
const archiveEnding = /\.(?:tgz|tar|tar\.gz)$/i;

/** Reads `npm:zod` or `npm:zod@3`. Throws a `UsageError` for all else that npm could install: a path, a URL, a repository. */
export function parseRegistrySpec(input: string): RegistrySpec {
	const [, name, version = 'latest'] = specPattern.exec(input) ?? [];
	const isVersion = !archiveEnding.test(version) && (tagPattern.test(version) || validRange(version) !== null);
	if (name && isVersion) return {name, version};
	throw new UsageError(`${input}: expected a registry name and an optional version, as in npm:zod or npm:zod@3`);
}
