import path from 'node:path';
import type {Steps} from '../../../model/steps.js';
import {isTypeScriptName, relativePath} from '../../files/file-names.js';
import {readBytes, textOf} from '../../text/read-file.js';
import type {ModuleNode} from './module-graph.js';
import type {ModuleScan} from './module-scan.js';
import {scanModule} from './scan-module.js';
import {stripComments} from './strip-comments.js';

/** The file that an import in `file` leads to, or nothing if it is not to be followed. */
export type FollowImport = (specifier: string, file: string) => string | undefined;

/** A file that cannot be read is empty here. Parsing it reports why. */
function scanFile(file: string): ModuleScan & {bytes: number} {
	try {
		const bytes = readBytes(file);
		const hasMarkOrWideUnits = (bytes[0] ?? 0) > 0x7f || bytes.subarray(0, 2).includes(0);
		if (hasMarkOrWideUnits || !isTypeScriptName(file))
			return {...scanModule(file, textOf(bytes).text), bytes: bytes.length};
		// Most of the text is comments, so it is quicker to take those out first and to decode only the rest.
		const {code, docComments} = stripComments(bytes.toString('latin1'));
		const decoded = /[\x80-\xff]/.test(code) ? Buffer.from(code, 'latin1').toString() : code;
		return {...scanModule(file, decoded), docComments, bytes: bytes.length};
	} catch {
		return {...scanModule(file, ''), bytes: 0};
	}
}

/** Scans files on the disk, each once. Every path is absolute. */
export class ModuleScanner {
	readonly #scans = new Map<string, ModuleScan & {bytes: number}>();

	/** Every file that has been looked at. */
	get files(): string[] {
		return [...this.#scans.keys()];
	}

	scan(file: string): ModuleScan & {bytes: number} {
		const scan = this.#scans.get(file) ?? scanFile(file);
		this.#scans.set(file, scan);
		return scan;
	}

	/** The files, and all that they lead to. */
	*closureOf(files: Iterable<string>, follow: FollowImport): Steps<Set<string>> {
		const reached = new Set(files);
		for (const file of reached) {
			for (const specifier of this.scan(file).specifiers) {
				const next = follow(specifier, file);
				if (next) reached.add(next);
			}
			yield;
		}
		return reached;
	}

	/** The graph of these files, with paths relative to `root`. Imports of any other file are left out. */
	*nodesOf(root: string, files: Set<string>, resolve: FollowImport): Steps<[string, ModuleNode][]> {
		const names = new Map([...files].map(file => [file, relativePath(root, file)]));
		const nodes: [string, ModuleNode][] = [];
		for (const [file, name] of names) {
			const {specifiers, docComments: _, ...scan} = this.scan(file);
			const targets = specifiers.flatMap((specifier): ModuleNode['targets'] => {
				const resolved = resolve(specifier, file) ?? '';
				const target = names.get(resolved);
				return target && target !== name && !this.#declaresAmbient(resolved, specifier) ? [[specifier, target]] : [];
			});
			nodes.push([name, {...scan, targets}]);
			yield;
		}
		return nodes;
	}

	/** Whether a specifier means a `declare module` in the file, rather than the file. The binder finds those by name. */
	#declaresAmbient(file: string, specifier: string): boolean {
		const {isModule, blocks} = this.scan(file);
		return !isModule && blocks.some(([name]) => name === specifier);
	}
}

/** Remembers the answers for each folder, since the files in one mostly import the same things. */
export function oncePerFolder(follow: FollowImport): FollowImport {
	const answers = new Map<string, string | undefined>();
	return (specifier, file) => {
		const key = `${file.slice(0, file.lastIndexOf(path.sep))}\0${specifier}`;
		if (!answers.has(key)) answers.set(key, follow(specifier, file));
		return answers.get(key);
	};
}
