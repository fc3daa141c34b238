import path from 'node:path';
import type {API} from 'typescript/async';
import {isTypeScriptName} from '../../input/files/file-names.js';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {Tsconfigs} from '../../input/imports/tsconfigs.js';
import {groupBy} from '../../model/grouping.js';
import type {CheckerInput, CheckerTask, TaskBatch} from '../process/messages.js';
import type {DeclarationPlace} from '../question.js';
import {compilerOptionsFrom, readConfig} from './compiler-options.js';
import {isCurrent} from './file-stamps.js';
import {Program, type ProgramPlan} from './program.js';
import {workspacePaths} from './workspace-paths.js';

/** The programs that one batch is answered from. */
export type ProgramSet = {
	/** The one in which to ask about a file. */
	programFor(file: string): Promise<Program>;
	/** Those that hold the input's own files. */
	ownPrograms(): Promise<Program[]>;
};

const maxPrograms = 6;
/** A package's untyped files import each other inside `node_modules`, where TypeScript would stop at once. */
const untypedImportDepth = 20;

const startsOf = (task: CheckerTask): DeclarationPlace[] =>
	task.kind === 'results' ? task.places : [task.question.start];

function planWithoutConfig(roots: string[], texts?: CheckerInput['texts']): ProgramPlan {
	const isUntypedPackage = roots.some(file => !isTypeScriptName(file) && file.split(path.sep).includes('node_modules'));
	const options = compilerOptionsFrom({maxNodeModuleJsDepth: isUntypedPackage ? untypedImportDepth : 0});
	return {roots, options, configFiles: [], texts};
}

/** One plan for each configuration that the input's files fall under, and one for the files under none. */
async function ownPlans(api: API, {root, entry, files, texts}: CheckerInput): Promise<ProgramPlan[]> {
	if (entry || texts) return [planWithoutConfig(entry ? [entry] : files, texts)];
	const configs = new ConfigFiles();
	const tsconfigs = new Tsconfigs(configs);
	const paths = workspacePaths(root, files, configs);
	const plans = [...groupBy(files, file => tsconfigs.governing(file)?.file)].map(async ([config, own]) => {
		// The rest of a configuration's files may be far more than the input. Only declarations add globals to it.
		const {options, declarations} = config
			? await readConfig(api, config)
			: {...planWithoutConfig(own), declarations: []};
		const roots = [...new Set([...own, ...declarations])];
		return {roots, options: {...options, paths: {...paths, ...options.paths}}, configFiles: configs.paths};
	});
	return Promise.all(plans);
}

/** Makes programs as questions need them, and keeps the last few until one of their files changes. */
export class Programs {
	readonly #api: API;
	/** By plan, the most recently used last. */
	readonly #kept = new Map<string, Promise<Program>>();
	#plans: {key: string; plans: ProgramPlan[]} | undefined;

	constructor(api: API) {
		this.#api = api;
	}

	/** Call it between batches: it disposes of programs that an earlier batch used. */
	async prepare({input, tasks}: TaskBatch): Promise<ProgramSet> {
		await this.#dropStale();
		const key = JSON.stringify(input);
		if (this.#plans?.key !== key) this.#plans = {key, plans: await ownPlans(this.#api, input)};
		const {plans} = this.#plans;
		if (tasks.length === 0 && plans[0]) await (await this.#programOf(plans[0])).warmUp();
		const starts = [...new Set(tasks.flatMap(startsOf).map(({file}) => file))].sort();
		const chosen = new Map<ProgramPlan, Promise<Program>>();
		const programOf = (plan: ProgramPlan): Promise<Program> =>
			chosen.get(plan) ?? (chosen.set(plan, this.#programOf(plan)).get(plan) as Promise<Program>);
		return {
			ownPrograms: () => Promise.all(plans.map(programOf)),
			programFor: async file => {
				const plan = plans.find(({roots}) => roots.includes(file)) ?? plans[0];
				const own = plan && (await programOf(plan));
				if (own?.files.has(file)) return own;
				// A whole manual asks about hundreds of import paths. They share a program, where one page gets its own.
				const outside = starts.filter(start => !own?.files.has(start));
				return this.#programOf(planWithoutConfig(outside.length > maxPrograms ? outside : [file], input.texts));
			},
		};
	}

	#programOf(plan: ProgramPlan): Promise<Program> {
		const key = JSON.stringify(plan);
		const program = this.#kept.get(key) ?? Program.create(this.#api, plan);
		this.#kept.delete(key);
		this.#kept.set(key, program);
		return program;
	}

	async #dropStale(): Promise<void> {
		for (const [key, made] of this.#kept) {
			const program = await made.catch(() => undefined);
			const isStale = !program || !isCurrent(program.stamps);
			if (!isStale && this.#kept.size <= maxPrograms) continue;
			if (isStale) this.#plans = undefined;
			this.#kept.delete(key);
			await program?.dispose();
		}
	}
}
