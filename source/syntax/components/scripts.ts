import {Parser} from 'htmlparser2';
import type {Range} from '../file-syntax.js';
import type {Grammar} from '../parser/grammar.js';

/** The code inside one `<script>` of a component, and that tag's attributes. */
export type Script = Range & {attributes: Record<string, string>};

/** The parts of a `.vue` or `.svelte` file that are read. */
export type ComponentFile = {
	scripts: Script[];
	/** The file with all but its scripts blanked out, so that offsets and line numbers stay the same. */
	code: string;
	grammar: Grammar;
	/** The `<!-- @component … -->` comment. In `code` an empty doc comment stands in for it. */
	doc?: {start: number; text: string};
};

const componentTag = /^\s*@component\b/;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** The top-level scripts and the comment that describes the component. A script in the markup belongs to the page. */
function findBlocks(text: string): Pick<ComponentFile, 'scripts' | 'doc'> {
	const scripts: Script[] = [];
	let doc: ComponentFile['doc'];
	let depth = 0;
	let open: Script | undefined;
	const parser: Parser = new Parser(
		{
			onopentag(name, attributes) {
				const start = parser.endIndex + 1;
				// An expression such as `{() => go()}` can make a tag look unclosed, so the margin counts too.
				const isTopLevel = depth++ === 0 || text[parser.startIndex - 1] === '\n';
				open = isTopLevel && name === 'script' ? {start, end: start, attributes} : undefined;
				if (open) scripts.push(open);
			},
			ontext() {
				if (open) open.end = parser.endIndex + 1;
			},
			onclosetag() {
				depth--;
				open = undefined;
			},
			oncomment(comment) {
				if (componentTag.test(comment)) doc ??= {start: parser.startIndex, text: comment.replace(componentTag, '')};
			},
		},
		{decodeEntities: false, recognizeSelfClosing: true, lowerCaseTags: false},
	);
	parser.end(text);
	return {scripts, doc};
}

function grammarOf(scripts: Script[]): Grammar {
	const languages = scripts.map(({attributes}) => attributes.lang);
	if (languages.includes('tsx')) return 'tsx';
	return languages.includes('ts') || languages.includes('typescript') ? 'typescript' : 'javascript';
}

/** Whether a script is JavaScript or TypeScript, and not CoffeeScript or JSON, say. */
export function isCode({attributes: {lang = 'js', type = 'module'}}: Script): boolean {
	return /^(?:[jt]sx?|javascript|typescript)$/.test(lang) && /module|script|babel/.test(type);
}

/** Finds the code in a component's file. */
export function splitComponentFile(text: string): ComponentFile {
	const {scripts, doc} = findBlocks(text);
	// A semicolon after each script keeps its last statement from running on into the next script.
	const parts = scripts.filter(isCode).map(({start, end}) => ({start, text: `${text.slice(start, end)};`}));
	if (doc) parts.push({start: doc.start, text: `/** ${blank(doc.text)}*/;`});
	let code = '';
	for (const part of parts.sort((a, b) => a.start - b.start))
		code += blank(text.slice(code.length, part.start)) + part.text;
	return {scripts, code: code + blank(text.slice(code.length)), grammar: grammarOf(scripts), doc};
}
