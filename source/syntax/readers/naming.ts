/** Whether a name starts with a capital, which by convention marks a class. */
export const isCapitalised = (name = ''): boolean => name[0] !== name[0]?.toLowerCase();

/** A file's name without its extension: `shapes` for `shapes.d.ts`. */
export const withoutExtension = (file: string): string => file.replace(/(\.d)?\.[^.]+$/i, '');

/** The name for something that has none: the file's, or the folder's for an index file. */
export function nameFromFile(path: string): string {
	const [file = '', folder] = path.split('/').reverse();
	const stem = withoutExtension(file) || file;
	return stem === 'index' && folder ? folder : stem;
}
