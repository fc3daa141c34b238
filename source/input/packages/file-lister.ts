import fs from 'node:fs';
import path from 'node:path';
import {isSourceName} from '../files/file-names.js';
import {reasonToSkip} from '../files/skip-rules.js';

function readFolder(folder: string): Map<string, fs.Dirent> {
	try {
		return new Map(fs.readdirSync(folder, {withFileTypes: true}).map(entry => [entry.name, entry]));
	} catch {
		return new Map();
	}
}

/** Answers from one listing of each folder. Across a package, that is far quicker than asking about each file. */
export class FileLister {
	readonly #listings = new Map<string, Map<string, fs.Dirent>>();

	/** The folders that have been listed. */
	get folders(): string[] {
		return [...this.#listings.keys()];
	}

	/** The names in a folder, or none if it cannot be read. */
	namesIn(folder: string): string[] {
		return [...this.#entriesOf(folder).keys()];
	}

	/** Whether an absolute path is a file, or a link. */
	readonly isFile = (file: string): boolean => {
		const cut = file.lastIndexOf(path.sep);
		return (
			this.#entriesOf(file.slice(0, cut))
				.get(file.slice(cut + 1))
				?.isDirectory() === false
		);
	};

	/** The source files under a folder, relative to it and with `/`. Links, tests and dependencies are left out. */
	filesUnder(folder: string): string[] {
		const entries = [...this.#entriesOf(path.resolve(folder)).values()];
		return entries.flatMap(entry => {
			const isWanted = entry.isDirectory() || (entry.isFile() && isSourceName(entry.name));
			if (!isWanted || reasonToSkip(entry.name, entry.isDirectory(), 'inner')) return [];
			return entry.isFile()
				? entry.name
				: this.filesUnder(path.join(folder, entry.name)).map(file => `${entry.name}/${file}`);
		});
	}

	#entriesOf(folder: string): Map<string, fs.Dirent> {
		const entries = this.#listings.get(folder) ?? readFolder(folder);
		this.#listings.set(folder, entries);
		return entries;
	}
}
