/** The fewest letters to add, drop, change or swap to turn one text into the other. */
function editDistance(a: string, b: string): number {
	const rows = [Array.from({length: b.length + 1}, (_, column) => column)];
	for (let row = 1; row <= a.length; row++) {
		const costs = [row];
		rows.push(costs);
		const cost = (up: number, column: number): number => rows[row - up]?.[column] ?? Infinity;
		for (let column = 1; column <= b.length; column++) {
			const changed = cost(1, column - 1) + Number(a[row - 1] !== b[column - 1]);
			const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
			costs.push(
				Math.min(changed, cost(1, column) + 1, cost(0, column - 1) + 1, isSwap ? cost(2, column - 2) + 1 : Infinity),
			);
		}
	}
	return rows[a.length]?.[b.length] ?? 0;
}

/** The name that was probably meant: one that differs by a typo or two, or the same name in a scope. */
export function nearestName(typed: string, names: string[]): string | undefined {
	const wanted = typed.toLowerCase();
	const maxDistance = wanted.length < 6 ? 1 : 2;
	const distanceTo = (name: string): number =>
		Math.abs(name.length - wanted.length) > maxDistance ? Infinity : editDistance(wanted, name.toLowerCase());
	const rated = names.map(name => ({
		name,
		distance: Math.min(distanceTo(name), distanceTo(name.replace(/^.*\//, '')) + 0.5),
	}));
	return rated.filter(({distance}) => distance <= maxDistance).sort((a, b) => a.distance - b.distance)[0]?.name;
}
