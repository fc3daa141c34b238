import path from 'node:path';
import {
	type API,
	JsxEmit,
	ModuleKind,
	ModuleResolutionKind,
	type RawCompilerOptions,
	ScriptTarget,
} from 'typescript/async';
import {isDeclarationName} from '../../input/files/file-names.js';

const modernResolutions = [ModuleResolutionKind.Node16, ModuleResolutionKind.NodeNext, ModuleResolutionKind.Bundler];

/** TypeScript 7 has dropped `baseUrl`, which many projects still rely on. `paths` can say the same. */
function pathsOf({baseUrl, paths}: RawCompilerOptions & {baseUrl?: string}): RawCompilerOptions['paths'] {
	if (!baseUrl) return paths;
	const patterns = Object.entries({'*': ['*'], ...paths});
	return Object.fromEntries(patterns.map(([from, to]) => [from, to?.map(each => path.resolve(baseUrl, each))]));
}

/** A project's options, brought up to date, with JavaScript let in and with nothing that writes or logs. */
export function compilerOptionsFrom(written: RawCompilerOptions = {}): RawCompilerOptions {
	const isModern = written.moduleResolution
		? modernResolutions.includes(written.moduleResolution)
		: (written.module ?? 0) >= ModuleKind.Node16;
	const modules = isModern ? {} : {module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler};
	const output = {noEmit: true, traceResolution: false, generateTrace: undefined, generateCpuProfile: undefined};
	return {
		jsx: JsxEmit.Preserve,
		types: ['node'],
		libReplacement: false,
		...written,
		...modules,
		...output,
		paths: pathsOf(written),
		target: ScriptTarget.ESNext,
		allowJs: true,
		noResolve: false,
		plugins: undefined,
	};
}

/** The options and the declaration files of a `tsconfig.json` or `jsconfig.json`, as far as it can be read. */
export async function readConfig(
	api: API,
	file: string,
): Promise<{options: RawCompilerOptions; declarations: string[]}> {
	const parsed = await api.parseConfigFile(file).catch(() => undefined);
	const declarations = (parsed?.fileNames ?? []).filter(isDeclarationName).map(name => path.resolve(name));
	return {options: compilerOptionsFrom(parsed?.options), declarations};
}
