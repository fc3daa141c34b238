// TSDoc's declaration references, in the older syntax and in the one that API Extractor and TypeDoc now use.

/** What a reference such as `@farm/tools#(Plough.cut:2)` or `plough!Plough:class` says. */
export type DeclarationReference = {
	/** The package, import path or module before a `!` or a `#`. It is empty in `!Name`, which means a global. */
	module?: string;
	/** The rest as a JSDoc namepath, such as `Plough#cut`. It is empty where the module itself is meant. */
	name: string;
	/** What the last selector asks for: a keyword such as `class`, an overload's number from 1, or a `{@label}`. */
	selector?: string;
};

const keywords =
	'class|interface|type|enum|namespace|function|variable|var|constructor|member|call|new|index|complex|getter|setter|static|instance';
const selector = String.raw`:(?:(?:${keywords})?\((\d+)\)|(${keywords}|\d+|[A-Z_][A-Z\d_]*))`;

/** `(name:selector)`, with the separator before it. */
const parenthesized = new RegExp(String.raw`([.#]?)\(((?:"[^"]*"|[^()":])*)${selector}\)`, 'g');
/** `name:selector`. JSDoc's `event:READY` and `module:type` only look like one. */
const trailing = new RegExp(`(?<!(?:^|[.#~])(?:event|module|external))${selector}$`);
const modulePart =
	/^(?:"(?<quoted>[^"]*)"!|(?<bang>[^!"\s]*)!|(?<hash>@[^#\s]+|[^#:\s]*\/[^#\s]*|[a-z\d]+-[a-z\d-]+)#)/;

/** Reads a link's target. A plain JSDoc namepath comes back as `name`, without any parameter list. */
export function parseDeclarationReference(text: string): DeclarationReference {
	if (!/[!:()/@-]/.test(text)) return {name: text};
	const match = modulePart.exec(text);
	const {quoted, bang, hash} = match?.groups ?? {};
	let last: string | undefined;
	const name = text
		.slice(match?.[0].length)
		.replace(parenthesized, (whole, separator: string, step: string, overload, keyword, at: number, all: string) => {
			if (at + whole.length === all.length) last = overload ?? keyword;
			return keyword === 'instance' ? `#${step}` : separator + step;
		})
		.replace(trailing, (_, overload, keyword) => {
			last = overload ?? keyword;
			return '';
		});
	const bare = name.endsWith(')') && name.includes('(') ? name.slice(0, name.indexOf('(')) : name;
	return {module: quoted ?? bang ?? hash, name: bare, selector: last};
}

/** What to show for a link that has no caption: `Plough` for `(Plough:class)`. Any other target stays as written. */
export function captionOf(target: string): string {
	if (/^[a-z]+:\/\/|^mailto:/i.test(target)) return target;
	const {module, name, selector: selected} = parseDeclarationReference(target);
	const isReference = selected !== undefined || /^@|!|:(?:class|static|instance)\)/.test(target);
	return isReference ? name || module || target : target;
}
