import fs from 'node:fs';

/** Writes a draft beside the file and renames it, so that a failure leaves the file as it was. */
export function replaceFile(file: string, parts: Iterable<string | Buffer>, mode?: number): void {
	const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
	const descriptor = fs.openSync(draft, 'wx');
	try {
		try {
			if (mode !== undefined) fs.fchmodSync(descriptor, mode);
			for (const part of parts) fs.writeFileSync(descriptor, part);
		} finally {
			fs.closeSync(descriptor);
		}
		fs.renameSync(draft, file);
	} catch (error) {
		fs.rmSync(draft, {force: true});
		throw error;
	}
}
