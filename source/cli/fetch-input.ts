import {UsageError} from '../model/usage-error.js';
import type {InternalLoadOptions} from '../project/project.js';

/** What to load for the inputs of a command line. An `npm:` package is fetched first. */
export async function fetchInput(
	inputs: string[],
	options: InternalLoadOptions,
): Promise<{input: string[]; options: InternalLoadOptions}> {
	const spec = inputs.find(each => each.startsWith('npm:'));
	if (!spec) return {input: inputs, options};
	if (inputs.length > 1) throw new UsageError(`${spec}: a package from the registry must be the only input`);
	const {fetchPackage} = await import('../project/dependencies/fetch-package.js');
	const {name, cwd} = await fetchPackage(spec, options);
	return {input: [name], options: {...options, cwd}};
}
