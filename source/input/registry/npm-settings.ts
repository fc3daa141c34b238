import path from 'node:path';
import {ConfigFiles} from '../imports/config-files.js';
import {peekText} from '../text/read-file.js';
import {packageAround} from '../workspace/dependencies.js';
import {workspaceAround} from '../workspace/workspace.js';

/** The settings that say where the registry is and how to reach it. Others, such as `git`, could name a program to run. */
const registrySetting =
	/^\s*(?:(?:@[^:\s]+:)?registry|\/\/\S+?:\w+|_auth\w*|ca(?:\[\])?|cafile|cert|key|strict-ssl|proxy|https-proxy|noproxy|before|min-release-age)\s*=/;

/**
 * The registry settings in the `.npmrc` of the project around a folder. npm finds the user's own settings by itself,
 * but not these, because it runs in the cache.
 */
export function projectRegistrySettings(cwd: string): string {
	const configs = new ConfigFiles();
	const folders = new Set([workspaceAround(cwd, configs)?.root, packageAround(cwd, configs) ?? cwd]);
	return [...folders]
		.filter(folder => folder !== undefined)
		.flatMap(folder => {
			const lines = peekText(path.join(folder, '.npmrc'))?.split('\n') ?? [];
			const withAbsolutePath = (line: string): string =>
				line.replace(/(?<=(?:ca|cert|key)file\s*=\s*)[\w.].*/, file => path.resolve(folder, file));
			return lines.filter(line => registrySetting.test(line)).map(withAbsolutePath);
		})
		.join('\n');
}
