import type {ManifestRules} from './node-resolver.js';
import type {ImportOptions} from './tsconfig.js';

/** Whether an import should lead to the declarations that TypeScript reads, or to the code that Node runs. */
export type ImportTarget = 'types' | 'code';

/** Which of a package's two builds an importer asks for. */
export type ImportMode = 'import' | 'require';

const resolutionOf = ({moduleResolution, module}: ImportOptions): string =>
	moduleResolution ?? (module?.startsWith('node') ? 'nodenext' : module === 'preserve' ? 'bundler' : '');

/** How a file's imports are loaded. `packageType` is the `type` in the nearest `package.json`. */
export function importModeOf(file: string, options: ImportOptions, packageType: () => unknown): ImportMode {
	const flavour = /\.([cm])[jt]s$/i.exec(file)?.[1];
	if (flavour) return flavour === 'c' ? 'require' : 'import';
	const followsNode = ['node16', 'nodenext'].includes(resolutionOf(options));
	return followsNode && packageType() !== 'module' ? 'require' : 'import';
}

/**
 * The ways to read a `package.json`, in the order to try them. The first is the importer's own. The others stand for
 * TypeScript's falling through to the next condition when a file has no declarations, and then find what is published
 * only for other importers, since it can be read all the same.
 */
export function manifestRulesFor(target: ImportTarget, mode: ImportMode, options: ImportOptions): ManifestRules[] {
	const resolution = resolutionOf(options);
	const custom = options.customConditions ?? [];
	const otherMode = mode === 'import' ? 'require' : 'import';
	const others = [
		[otherMode, 'node'],
		['import', 'module', 'browser'],
	];
	if (target === 'code') {
		return [[mode, 'node'], ...others].map(each => ({
			conditions: [...each, ...custom],
			mainFields: ['main', 'module'],
		}));
	}
	const platform = resolution === 'bundler' ? [] : ['node'];
	const mainFields = ['typings', 'types', 'main'];
	const conditionSets = [[mode, ...platform], platform, [], [mode, 'node'], ...others];
	const rules = conditionSets.map(each => ({conditions: ['types', ...each, ...custom], mainFields}));
	const predatesExports = ['node', 'node10'].includes(resolution);
	return predatesExports ? [{conditions: ['types'], mainFields, ignoresExports: true}, ...rules] : rules;
}
