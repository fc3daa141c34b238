import type {Node} from '../parser/grammar.js';
import {nameFromFile} from '../readers/naming.js';
import type {Reader, ReaderScope} from '../readers/reader.js';
import {typeParametersOf} from '../readers/signatures.js';
import {readStatements} from '../readers/statements.js';
import {Component, joinTypeParameters} from './component.js';
import {type ComponentFile, isCode, type Script} from './scripts.js';
import {readSvelte} from './svelte.js';
import {parseTypeAlias} from './typed-members.js';
import {defaultExportIn, readVue} from './vue.js';
import {componentName} from './vue-options.js';

/** The `<!-- @component -->` comment; or else a doc comment that has that tag, or that stands before the imports. */
function commentsOn({comments}: Reader, statements: Node[], {doc}: ComponentFile): number[] {
	const tagged = comments.all.findIndex(
		({start, style, text}) => start === doc?.start || (style === 'doc' && /@component\b/.test(text)),
	);
	const comment = comments.all[tagged];
	if (doc && comment?.start === doc.start) comment.text = doc.text;
	if (comment) return [tagged];
	const first = statements.find(({type}) => type !== 'empty_statement');
	return first?.type === 'import_statement' ? comments.docsBefore(first.startIndex) : [];
}

/** Reads `<script generic="Item extends Row">`. The script's own types may use `Item` too. */
function readGenerics({reader, declaration}: Component, {attributes, start, end}: Script): void {
	const written = attributes.generic ?? attributes.generics;
	const parsed = written ? parseTypeAlias(`<${written}> = _`) : undefined;
	const parameters = parsed && typeParametersOf(parsed.reader, parsed.alias);
	if (!parameters) return;
	declaration.typeParameters = joinTypeParameters(parameters, declaration.typeParameters);
	for (const local of reader.found.declarations) {
		if (local.start < start || local.start >= end || (local.kind !== 'interface' && local.kind !== 'typedef')) continue;
		const words = new Set(reader.file.text.slice(local.start, local.end).split(/[^\p{L}\p{N}_$]+/u));
		local.typeParameters = joinTypeParameters(
			local.typeParameters,
			parameters.filter(({name}) => words.has(name)),
		);
	}
}

function reportUnreadScripts(reader: Reader, {scripts}: ComponentFile): void {
	for (const script of scripts) {
		const {lang, src} = script.attributes;
		const cause = src
			? `its script is in ${src}`
			: lang && !isCode(script) && `its script is in the language "${lang}"`;
		if (!cause) continue;
		const message = `the component's props and events are not read, because ${cause}`;
		const place = {file: reader.file.path, line: reader.lineAt(script.start)};
		reader.found.diagnostics.push({...place, severity: 'warning', code: 'unread-script', message});
	}
}

/**
 * Reads the scripts of a `.vue` or `.svelte` file. The component is the file's default export: a class with the modifier
 * `component`, whose properties are its props.
 * @param source The whole file. The reader has only its code.
 */
export function readComponent(
	reader: Reader,
	scope: ReaderScope,
	statements: Node[],
	file: ComponentFile,
	source: string,
): void {
	reader.found.system = 'esm';
	reportUnreadScripts(reader, file);
	// A component that is written as a class needs no more than any other class.
	if (statements.some(statement => defaultExportIn(statement)?.type.includes('class'))) {
		readStatements(reader, scope, statements);
		return;
	}
	const {path} = reader.file;
	const component = new Component(reader, scope, componentName(nameFromFile(path)), statements);
	if (/\.vue$/i.test(path)) readVue(component, statements, source);
	else readSvelte(component, statements, source, file.scripts);
	for (const script of file.scripts) readGenerics(component, script);
	component.describeWith(commentsOn(reader, statements, file));
	component.declareMembers();
}
