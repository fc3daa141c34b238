// Pieces of the regular expressions that scan a file.

/** An identifier. */
export const name = String.raw`[\w$\u00aa-\uffff]+`;
/** Identifiers with dots between them. */
export const dotted = String.raw`${name}(?:\.${name})*`;
/** A specifier in quotes, which it captures. */
export const quoted = String.raw`['"]([^'"\n]{1,300})['"]`;

/** The first capture of each match. */
export const capturesOf = (text: string, pattern: RegExp): string[] =>
	Array.from(text.matchAll(pattern), match => match[1] ?? '');
