import path from 'node:path';
import {type ParseError, parse, printParseErrorCode} from 'jsonc-parser';
import type {Diagnostic} from '../../model/symbol.js';
import {relativePath} from '../files/file-names.js';
import type {Decoded} from '../text/decode.js';
import {encodingNotes, peekStats, readBytes, textOf, unreadable} from '../text/read-file.js';

/** A parsed JSON object. Any field may hold anything, so check before use. */
export type Config = Record<string, unknown>;

/** Whether a JSON value is an object. */
export const isConfig = (value: unknown): value is Config =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value, if it is a string. */
export const stringIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The strings in a field that holds one or a list of them. */
export const stringsIn = (value: unknown): string[] => [value].flat().filter(each => typeof each === 'string');

const readFromDisk = (file: string): Decoded | undefined => (peekStats(file) ? textOf(readBytes(file)) : undefined);

/** Reads each `package.json` and `tsconfig.json` once, with comments and trailing commas, and notes their faults. */
export class ConfigFiles {
	readonly #read: (file: string) => Decoded | undefined;
	readonly #configs = new Map<string, Config | undefined>();
	readonly #faults: Diagnostic[] = [];

	/** @param read Gives the text at an absolute path, or nothing where there is no file. */
	constructor(read = readFromDisk) {
		this.#read = read;
	}

	/** As much of the file as can be parsed. */
	at(file: string): Config | undefined {
		if (!this.#configs.has(file)) this.#configs.set(file, this.#load(file));
		return this.#configs.get(file);
	}

	/** The folder's `package.json`. */
	manifestIn(folder: string): Config | undefined {
		return this.at(path.join(folder, 'package.json'));
	}

	/** All that has been read so far, as one text. */
	contents(): string {
		return JSON.stringify([[...this.#configs].filter(([, config]) => config), this.#faults]);
	}

	/** What was wrong with the files read so far. */
	diagnostics(root: string): Diagnostic[] {
		return this.#faults.map(fault => ({...fault, file: relativePath(root, fault.file)}));
	}

	#load(file: string): Config | undefined {
		try {
			const decoded = this.#read(file);
			if (!decoded) return undefined;
			this.#faults.push(...encodingNotes(file, decoded));
			const value = this.#parse(file, decoded.text);
			return isConfig(value) ? value : undefined;
		} catch (error) {
			this.#faults.push(unreadable(file, error));
			return undefined;
		}
	}

	#parse(file: string, text: string): unknown {
		const errors: ParseError[] = [];
		const value: unknown = parse(text, errors, {allowTrailingComma: true, allowEmptyContent: true});
		const [first] = errors;
		if (first) {
			const line = text.slice(0, first.offset).split('\n').length;
			const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
			const message = `Invalid JSON: ${cause.toLowerCase()}`;
			this.#faults.push({file, line, severity: 'warning', code: 'invalid-json', message});
		}
		return value;
	}
}
