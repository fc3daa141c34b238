/** How many of the sorted items come before the first that fails the test. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
	let low = 0;
	let high = items.length;
	while (low < high) {
		const middle = (low + high) >>> 1;
		if (test(items[middle] as Item)) low = middle + 1;
		else high = middle;
	}
	return low;
}

/** How many of the sorted numbers are at most the limit. It is `countWhile` without the calls, for the hottest searches. */
export function countUpTo(sorted: readonly number[], limit: number): number {
	let low = 0;
	let high = sorted.length;
	while (low < high) {
		const middle = (low + high) >>> 1;
		if ((sorted[middle] as number) <= limit) low = middle + 1;
		else high = middle;
	}
	return low;
}

/** Makes a function from an offset in the text to its line, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
	const starts = [0];
	for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
	return offset => countUpTo(starts, offset);
}
