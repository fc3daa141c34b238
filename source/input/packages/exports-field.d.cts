/** Makes a function that gives the targets of a subpath under some conditions. It throws for a malformed map. */
export function processExportsField(
	field: unknown,
): (subpath: string, conditions: Set<string>) => [targets: string[], key: string | null];
