const dependencyFilter = /(?<=^|[\s:])deps?:(?!:)/i;

/** What a query asks of the dependencies: `debounce` for `dep: debounce`. Nothing if it has no `dep:`. */
export const dependencyQueryOf = (typed: string): string | undefined =>
	dependencyFilter.test(typed) ? typed.replace(dependencyFilter, ' ').trim() : undefined;
