function pluralOf(noun: string): string {
	if (/(?:s|ch)$/.test(noun)) return `${noun}es`;
	return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

/** A number with its noun: `1 class`, `1,200 properties`. */
export function counted(count: number, noun: string): string {
	const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
	return `${digits} ${count === 1 ? noun : pluralOf(noun)}`;
}
