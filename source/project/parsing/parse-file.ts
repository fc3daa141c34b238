import path from 'node:path';
import type {FileFacts, ReadOptions} from '../../declarations/facts.js';
import {readFacts} from '../../declarations/read-facts.js';
import {encodingNotes, readBytes, textOf, unreadable} from '../../input/text/read-file.js';
import {UsageError} from '../../model/usage-error.js';
import {digestOf} from '../cache/digest.js';
import type {Parsed} from './batch.js';

/** Reads one file's facts. They always travel as JSON, so that a cache or a worker cannot change them. */
export function parseFile(root: string, file: string, options: ReadOptions): Parsed {
	try {
		const bytes = readBytes(path.join(root, file));
		const decoded = textOf(bytes);
		const facts = readFacts({path: file, text: decoded.text}, options);
		const noted: FileFacts = {...facts, diagnostics: [...encodingNotes(file, decoded), ...facts.diagnostics]};
		return {file, digest: digestOf(bytes), json: JSON.stringify(noted)};
	} catch (error) {
		if (error instanceof UsageError) throw error;
		return {file, problem: unreadable(file, error)};
	}
}
