import fs from 'node:fs';
import path from 'node:path';
import {type ParseError, parse, printParseErrorCode} from 'jsonc-parser';
import type {Diagnostic} from '../../model/symbol.js';
import {isRecord} from '../../model/value-checks.js';
import {relativePath} from '../files/file-names.js';
import {causeOf} from '../text/causes.js';
import {type Decoded, lineAt} from '../text/decode.js';
import {encodingNotes, peekStats, readBytes, textOf, unreadable} from '../text/read-file.js';
import {parseYaml} from './lazy-libraries.cjs';

/** A parsed JSON object. Any field may hold anything, so check before use. */
export type Config = Record<string, unknown>;

/** The value, if it is a string. */
export const stringIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** The strings in a field that holds one or a list of them. */
export const stringsIn = (value: unknown): string[] => [value].flat().filter(each => typeof each === 'string');

function readFromDisk(file: string): Decoded | undefined {
	const stats = peekStats(file);
	return stats && !stats.isDirectory() ? textOf(readBytes(file)) : undefined;
}

/** Reads each config file once and notes its faults: JSON, with comments and trailing commas allowed, or YAML. */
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

	/** The path, if there is a config at it. */
	fileAt(file: string): string | undefined {
		return this.at(file) && file;
	}

	/** Where a path really is, once links are followed. */
	realPath(file: string): string {
		return this.#read === readFromDisk && peekStats(file) ? fs.realpathSync(file) : file;
	}

	/** Every path that has been asked for, whether or not a file was there. */
	get paths(): string[] {
		return [...this.#configs.keys()];
	}

	/** All that has been read so far, as one text. */
	contents(): string {
		return JSON.stringify([[...this.#configs].filter(([, config]) => config), this.#faults]);
	}

	/** Notes a fault in a file that has been read, at the line that holds the string `value`. */
	report(file: string, value: string, fault: Omit<Diagnostic, 'file' | 'line'>): void {
		if (this.#faults.some(each => each.file === file && each.message === fault.message)) return;
		const text = this.#read(file)?.text ?? '';
		this.#faults.push({file, line: lineAt(text, text.indexOf(JSON.stringify(value))), ...fault});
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
			const value = file.endsWith('.yaml') ? this.#parseYaml(file, decoded.text) : this.#parse(file, decoded.text);
			return isRecord(value) ? value : undefined;
		} catch (error) {
			this.#faults.push(unreadable(file, error));
			return undefined;
		}
	}

	#parseYaml(file: string, text: string): unknown {
		try {
			return parseYaml(text);
		} catch (error) {
			const line = (error as {linePos?: {line: number}[]}).linePos?.[0]?.line ?? 1;
			const message = `Invalid YAML: ${causeOf(error).replace(/ at line \d.*/s, '')}`;
			this.#faults.push({file, line, severity: 'warning', code: 'invalid-yaml', message});
			return undefined;
		}
	}

	#parse(file: string, text: string): unknown {
		try {
			// Most are plain JSON, and this is many times quicker.
			return JSON.parse(text);
		} catch {
			return this.#parseLeniently(file, text);
		}
	}

	#parseLeniently(file: string, text: string): unknown {
		const errors: ParseError[] = [];
		const value: unknown = parse(text, errors, {allowTrailingComma: true, allowEmptyContent: true});
		const [first] = errors;
		if (first) {
			const line = lineAt(text, first.offset);
			const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
			const message = `Invalid JSON: ${cause.toLowerCase()}`;
			this.#faults.push({file, line, severity: 'warning', code: 'invalid-json', message});
		}
		return value;
	}
}
