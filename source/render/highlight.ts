import highlightJs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import type {TokenKind} from '../document/text.js';

/** A piece of one line in one colour. */
export type CodeRun = {text: string; token?: TokenKind};

const grammars = {bash, css, javascript, json, typescript, xml};

/** By the first word of a highlight.js class. A scope that is not listed is plain. */
const tokenKinds = new Map<string, TokenKind>([
	['keyword', 'keyword'],
	['doctag', 'keyword'],
	['name', 'keyword'],
	['selector-tag', 'keyword'],
	['string', 'string'],
	['regexp', 'string'],
	['number', 'number'],
	['literal', 'literal'],
	['comment', 'comment'],
	['meta', 'comment'],
	['type', 'type'],
	['built_in', 'type'],
	['title', 'function'],
	['attr', 'property'],
	['attribute', 'property'],
]);

// The grammars take quadratic time on some very long lines and runs of blanks, which only generated code has.
const maxLineLength = 1000;
const maxCodeLength = 300_000;
const longBlank = /\s{1000}/;

const markup = /<span class="(?<classes>[^"]*)">|<\/span>|(?<text>[^<]+)/g;
const entities: Record<string, string> = {'&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'"};

let highlighter: typeof highlightJs | undefined;

function startHighlighter(): typeof highlightJs {
	const started = highlightJs.newInstance();
	for (const [name, grammar] of Object.entries(grammars)) started.registerLanguage(name, grammar);
	started.registerAliases(['shell', 'console'], {languageName: 'bash'});
	return started;
}

function tokenKindOf(classes: string): TokenKind | undefined {
	if (classes.includes(' class_')) return 'type';
	if (classes.includes(' language_')) return 'keyword';
	return tokenKinds.get(classes.replace(/^hljs-| .*/g, ''));
}

/** highlight.js has no public token stream, so this reads the spans of its HTML. */
function linesOf(html: string): CodeRun[][] {
	const lines: CodeRun[][] = [[]];
	const open: (TokenKind | undefined)[] = [];
	for (const match of html.matchAll(markup)) {
		const {classes, text} = match.groups ?? {};
		if (classes !== undefined) open.push(tokenKindOf(classes));
		else if (text === undefined) open.pop();
		else appendText(lines, text, open.at(-1));
	}
	return lines;
}

function appendText(lines: CodeRun[][], html: string, token: TokenKind | undefined): void {
	const decoded = html.replace(/&[#\w]+;/g, entity => entities[entity] ?? entity);
	for (const [index, text] of decoded.split('\n').entries()) {
		if (index > 0) lines.push([]);
		if (text) lines.at(-1)?.push(token ? {text, token} : {text});
	}
}

const plainLine = (text: string): CodeRun[] => (text ? [{text}] : []);

/**
 * Splits code into lines of coloured runs. `language` is a name or a file extension. An unknown language, a very long
 * line, and whatever follows the first 300,000 characters stay plain.
 */
export function highlight(code: string, language = 'typescript'): CodeRun[][] {
	highlighter ??= startHighlighter();
	const lines = code.split('\n');
	if (!highlighter.getLanguage(language)) return lines.map(plainLine);
	const isShort = (line: string): boolean => line.length <= maxLineLength;
	const text = lines.map(line => (isShort(line) ? line : '')).join('\n');
	const head = text.length > maxCodeLength ? text.slice(0, text.lastIndexOf('\n', maxCodeLength)) : text;
	const [safe = ''] = head.split(longBlank, 1);
	const coloured = linesOf(highlighter.highlight(safe, {language, ignoreIllegals: true}).value);
	if (safe !== head) coloured.pop();
	return lines.map((line, index) => (isShort(line) && coloured[index]) || plainLine(line));
}
