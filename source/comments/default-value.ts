const loneCode = /^(?:```\w*\n(?<block>[^`]*)```|(?<ticks>`{1,2})(?<span>(?:(?!\k<ticks>).)+)\k<ticks>\.?)$/;
const quoted = /^(?:"[^"\n]*"|'[^'\n]*')$/;
const markup = /\{@|`|\]\(|\n\n/;

/**
 * The value that the text of a `@default` or `@defaultValue` tag gives: `60` for both "60" and "`60`". Nothing if the text
 * is Markdown prose, such as "The zone of the *system*", which is to be shown as prose.
 */
export function valueInDefault(text: string): string | undefined {
	const {block, span} = loneCode.exec(text)?.groups ?? {};
	// With a placeholder in it, a code span is a template literal.
	if (span?.includes('${')) return text;
	return (block ?? span)?.trim() || (text !== '' && (quoted.test(text) || !markup.test(text)) ? text : undefined);
}
