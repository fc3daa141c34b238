/** One file's text, ready to parse. */
export type SourceFile = {
	/** Relative to the input folder, with `/`. Its extension chooses the grammar. */
	path: string;
	/** Decoded, with no byte-order mark, and with `\n` ending every line. */
	text: string;
};
