/** Whether a name starts with a capital, as by custom only a class's does. */
export const isCapitalised = (name = ''): boolean => name[0] !== name[0]?.toLowerCase();

/** The name for something that has none: the file's, or the folder's for an index file. */
export function nameFromFile(path: string): string {
	const [file = '', folder] = path.split('/').reverse();
	const stem = file.replace(/(\.d)?\.[^.]+$/i, '') || file;
	return stem === 'index' && folder ? folder : stem;
}
