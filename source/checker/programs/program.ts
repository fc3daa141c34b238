import path from 'node:path';
import type {SourceFile} from 'typescript/ast';
import type {API, Checker, Project, RawCompilerOptions, Snapshot} from 'typescript/async';
import {type FileStamps, stampFiles} from './file-stamps.js';

/** What a program is made from. `texts` stand in for files on disk. */
export type ProgramPlan = {
	roots: string[];
	options: RawCompilerOptions;
	/** The configuration files that gave the options. */
	configFiles: string[];
	texts?: Record<string, string>;
};

/** A set of files that TypeScript has loaded, and its checker. Types of two programs must never be mixed. */
export class Program {
	readonly plan: ProgramPlan;
	readonly project: Project;
	readonly checker: Checker;
	readonly files: ReadonlySet<string>;
	readonly #api: API;
	readonly #snapshot: Snapshot;
	readonly #readAt: number;
	readonly #sources = new Map<string, Promise<SourceFile | undefined>>();
	#stamps: FileStamps | undefined;

	private constructor(api: API, plan: ProgramPlan, snapshot: Snapshot, files: readonly string[], readAt: number) {
		this.plan = plan;
		this.project = snapshot.getProjects()[0] as Project;
		this.checker = this.project.checker;
		this.files = new Set(files.map(file => path.resolve(file)));
		this.#api = api;
		this.#snapshot = snapshot;
		this.#readAt = readAt;
	}

	/** Loads the files as they are now. */
	static async create(api: API, plan: ProgramPlan): Promise<Program> {
		const readAt = Date.now();
		const snapshot = await api.createSnapshot({
			fileSystem: plan.texts && {kind: 'layer', files: plan.texts},
			createPrograms: [{rootFiles: plan.roots, compilerOptions: plan.options}],
		});
		const files = await snapshot.operation.createdPrograms[0].getSourceFileNames();
		return new Program(api, plan, snapshot, files, readAt);
	}

	/** What its answers depend on. */
	get stamps(): FileStamps {
		this.#stamps ??= stampFiles([...this.files, ...this.plan.roots], this.plan.configFiles, this.#readAt);
		return this.#stamps;
	}

	/** Has the server bind the files and list the first one's exports, which the first question would wait for. */
	async warmUp(): Promise<void> {
		const [first] = this.plan.roots;
		const module = first && this.files.has(first) ? await this.checker.getSymbolOfSourceFile(first) : undefined;
		if (module) await this.checker.getMemberInModuleExports(module, 'default');
	}

	/** A file's syntax tree. It is fetched once, however many ask for it at the same time. */
	sourceFile(file: string): Promise<SourceFile | undefined> {
		const source = this.#sources.get(file) ?? this.project.program.getSourceFile(file);
		this.#sources.set(file, source);
		return source;
	}

	/** Another program: this one and a file that is not on disk. The caller disposes of it. */
	withFile(file: string, text: string): Promise<Program> {
		const {roots, texts} = this.plan;
		return Program.create(this.#api, {...this.plan, roots: [...roots, file], texts: {...texts, [file]: text}});
	}

	/** Frees it in the server. */
	dispose(): Promise<void> {
		return this.#snapshot.dispose();
	}
}

/** Wraps work that is done once for each program and key, such as printing a type. */
export function oncePerProgram<Key, Value>(
	work: (program: Program, key: Key) => Value,
): (program: Program, key: Key) => Value {
	const done = new WeakMap<Program, Map<Key, Value>>();
	return (program, key) => {
		const values = done.get(program) ?? new Map<Key, Value>();
		done.set(program, values);
		if (!values.has(key)) values.set(key, work(program, key));
		return values.get(key) as Value;
	};
}
