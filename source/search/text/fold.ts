const beyondAscii = /[\u0080-\uffff]/;
const accents = /[\u0300-\u036f]/g;

/** The form in which text is compared: in lower case and without accents, however they were encoded. */
export function fold(text: string): string {
	if (!beyondAscii.test(text)) return text.toLowerCase();
	// A Greek sigma has a different lower case at the end of a word. One form is used, so that a prefix still matches.
	return text.normalize('NFKD').toLowerCase().replace(accents, '').replaceAll('ς', 'σ');
}

/** For each code unit of `fold(text)`, where the character that it came from starts in `text`. */
export function originsOfFolded(text: string): number[] {
	const origins: number[] = [];
	let origin = 0;
	for (const character of text) {
		for (let left = fold(character).length; left > 0; left--) origins.push(origin);
		origin += character.length;
	}
	return origins;
}
