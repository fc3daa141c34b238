import type {CacheFolder} from './cache-folder.js';

const newline = Buffer.from('\n');

/** Entries are lines: a key, a space, and a text. */
function unpack(pack: Buffer): Map<string, Buffer> {
	const entries = new Map<string, Buffer>();
	for (let start = 0, end = pack.indexOf(10); end >= 0; start = end + 1, end = pack.indexOf(10, start)) {
		const gap = pack.indexOf(32, start);
		entries.set(pack.toString('latin1', start, gap), pack.subarray(gap + 1, end));
	}
	return entries;
}

/**
 * One-line texts by key. They share one file, because one read is much quicker than thousands. With no folder they are
 * only kept in memory.
 */
export class CacheStore {
	readonly #name: string;
	readonly #folder: CacheFolder | undefined;
	#stored: Map<string, Buffer> | undefined;
	#used = new Map<string, Buffer>();
	#hasChanged = false;

	constructor(name: string, folder?: CacheFolder) {
		this.#name = name;
		this.#folder = folder;
	}

	get(key: string): string | undefined {
		this.#stored ??= unpack(this.#folder?.read(this.#name) ?? Buffer.alloc(0));
		const entry = this.#used.get(key) ?? this.#stored.get(key);
		if (entry) this.#used.set(key, entry);
		return entry?.toString();
	}

	set(key: string, text: string): void {
		this.#used.set(key, Buffer.from(text));
		this.#hasChanged = true;
	}

	/** Keeps what has been used since the last save, and drops the rest unless it may still be wanted. */
	save({keepsUnused = false} = {}): void {
		if (keepsUnused) this.#used = new Map([...(this.#stored ?? []), ...this.#used]);
		if (this.#folder && this.#hasChanged) {
			const lines = [...this.#used].flatMap(([key, text]) => [Buffer.from(`${key} `), text, newline]);
			this.#folder.write(this.#name, Buffer.concat(lines));
		}
		this.#stored = this.#used;
		this.#used = new Map();
		this.#hasChanged = false;
	}
}
