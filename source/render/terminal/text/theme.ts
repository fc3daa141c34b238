/** A style, as the terminal's codes for a colour and for an attribute such as bold. */
type Look = {colour?: number; attribute?: number};

const [bold, dim, italic, underline, inverse, strikethrough] = [1, 2, 3, 4, 7, 9];
const [red, green, yellow, magenta, cyan] = [31, 32, 33, 35, 36];
// The normal blue is unreadable on many dark themes.
const blue = 94;

/** Only the terminal's own palette is used, so pages suit light and dark themes alike. */
const looks = {
	strong: {attribute: bold},
	emphasis: {attribute: italic},
	muted: {attribute: dim},
	struck: {attribute: strikethrough},
	selected: {attribute: inverse},
	heading: {attribute: bold},
	accent: {colour: blue},
	key: {colour: blue, attribute: bold},
	notice: {colour: magenta, attribute: bold},
	warning: {colour: yellow},
	error: {colour: red},
	link: {colour: cyan, attribute: underline},
	webLink: {colour: blue, attribute: underline},
	/** A link in a list, where everything is one and underlines would only be noise. */
	entry: {colour: cyan},
	quietLink: {attribute: underline},
	match: {colour: magenta, attribute: underline},
	label: {colour: magenta, attribute: inverse},
	code: {colour: green},
	keyword: {colour: magenta},
	string: {colour: green},
	number: {colour: red},
	literal: {colour: red},
	comment: {attribute: dim},
	type: {colour: cyan},
	primitive: {colour: green},
	function: {colour: blue},
	property: {},
} satisfies Record<string, Look>;

/** The name of a text style. */
export type Style = keyof typeof looks;

/** The terminal's codes for a mix of styles. Of several colours the last wins. */
export function codesOf(styles: readonly Style[], hasColour: boolean): number[] {
	const mixed: Look[] = styles.map(style => looks[style]);
	const attributes = new Set(mixed.flatMap(look => look.attribute ?? []));
	if (attributes.has(inverse)) attributes.delete(dim);
	// Terminals disagree on what bold and dim make together.
	if (attributes.has(dim)) attributes.delete(bold);
	const colour = hasColour ? mixed.findLast(look => look.colour)?.colour : undefined;
	return colour ? [...attributes, colour] : [...attributes];
}
