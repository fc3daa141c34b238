import type {ModuleScan} from './module-scan.js';
import {capturesOf, dotted, name, quoted} from './patterns.js';

const listOrStar = String.raw`(?:\{([^{}]{0,200000})\}|\*\s*(?:as\s+(${name})\s*)?)`;
const outerKeywords = 'export|import|declare|abstract|class|interface|global';
const keywords = `${outerKeywords}|async|function|const|let|var|enum|namespace|type`;
const kinds = String.raw`class|interface|function(?:\s?\*)?|(?:const\s+)?enum|namespace|type|const|let|var|import`;

const sticky = (source: string): RegExp => new RegExp(source, 'ym');

/** Where statements start. In hand-written TypeScript, an indented variable or function is local to a body. */
const starts = {
	all: new RegExp(String.raw`(?:^|[;{}])[ \t]*(?=(?:${keywords})\b)(\w+)`, 'gm'),
	outer: new RegExp(String.raw`(?:^(?=(?:${keywords})\b)|(?:^|[;{}])[ \t]*(?=(?:${outerKeywords})\b))(\w+)`, 'gm'),
};

const statements = {
	importFrom: sticky(String.raw`import\s*(?:type\s+)?(?:(${name})\s*,?\s*)?${listOrStar}?\s*from\s*${quoted}`),
	importRequire: sticky(String.raw`(export\s+)?import\s+(?:type\s+)?(${name})\s*=\s*require\(${quoted}`),
	importForEffect: sticky(String.raw`import\s*${quoted}`),
	exportList: sticky(String.raw`export\s*(?:type\s*)?${listOrStar}\s*(?:from\s*${quoted})?`),
	exportValue: sticky(String.raw`export\s*(=|default\s)\s*(?:(${dotted})(?=[ \t]*(?:[;}]|$)))?`),
	block: sticky(String.raw`(?:declare\s+)?(?:module\s+${quoted}|global\s*\{)`),
	declaration: sticky(
		String.raw`((?:(?:export|default|declare|abstract|async)\s+){0,4})(${kinds})\s+(${name})(?:\s*=\s*(${dotted})(?=[ \t]*(?:;|$)))?`,
	),
};

const baseName = new RegExp(String.raw`(?:\bextends|\bimplements|[,<(])\s*(${dotted})`, 'g');

/** The head of a class or an interface is looked at no further than this. */
const maxHeadLength = 2000;

/** The pairs in `a, type b as c`, each as its name after the `as` and then its name before it. */
function renamingsIn(items: string): [string, string][] {
	const pairs: [string, string][] = [];
	for (const item of items.replace(/\/\/.*/g, '').split(',')) {
		const words = item.trim().split(/\s+/);
		if (words[0] === 'type' && words.length % 2 === 0) words.shift();
		if (words[0]) pairs.push([words[2] ?? words[0], words[0]]);
	}
	return pairs;
}

/** Reads the statements of one file into a scan. */
class StatementReader {
	readonly #code: string;
	readonly #scan: ModuleScan;
	/** Each `export {local as exported}`. Whether `local` is an import is known only at the end. */
	readonly #exportedLocals: [exported: string, local: string][] = [];
	#offset = 0;
	#hasNamespace = false;

	constructor(code: string, scan: ModuleScan) {
		this.#code = code;
		this.#scan = scan;
	}

	readAll(start: RegExp): void {
		const scan = this.#scan;
		for (const match of this.#code.matchAll(start)) {
			const keyword = match[1] ?? '';
			this.#offset = match.index + match[0].length - keyword.length;
			const isImportOrExport = keyword === 'import' || keyword === 'export';
			// Until a namespace or a `declare module` opens, even an indented statement is taken for the file's own.
			const isOutermost = match[0] === keyword || (scan.blocks.length === 0 && !this.#hasNamespace);
			if (isImportOrExport && isOutermost) scan.isModule = true;
			if (this.#readDeclaration()) continue;
			if (isImportOrExport) this.#readImportOrExport(isOutermost);
			else this.#readBlock();
		}
		const imports = new Map(scan.imports.map(binding => [binding[0], binding]));
		for (const [exported, local] of this.#exportedLocals) {
			const binding = imports.get(local);
			if (binding) scan.reexports.push([exported, binding[1], binding[2]]);
			else scan.exports.push(exported);
			if (!binding && exported !== local) scan.aliases.push([exported, local]);
		}
	}

	#match(pattern: RegExp): RegExpExecArray | null {
		pattern.lastIndex = this.#offset;
		return pattern.exec(this.#code);
	}

	#readDeclaration(): boolean {
		const scan = this.#scan;
		const [text, modifiers = '', kind, declared, original] = this.#match(statements.declaration) ?? [];
		if (!text || !declared || (kind === 'import' && !original)) return false;
		scan.declares.push(declared);
		this.#hasNamespace ||= kind === 'namespace';
		if (modifiers.includes('default')) this.#exportedLocals.push(['default', declared]);
		else if (modifiers.includes('export')) scan.exports.push(declared);
		if (original) scan.aliases.push([declared, original]);
		if (kind === 'class' || kind === 'interface') this.#readBases(declared, this.#offset + text.length);
		return true;
	}

	/** Takes every name in the head from its first `extends` or `implements` on, since a base may be wrapped in a call. */
	#readBases(declared: string, start: number): void {
		const [head = ''] = this.#code.slice(start, start + maxHeadLength).split(/\{[ \t]*\}?[ \t]*\r?\n|;|\{\}$/, 1);
		const first = head.search(/\b(?:extends|implements)\b/);
		if (first < 0) return;
		for (const base of new Set(capturesOf(head.slice(first), baseName))) this.#scan.bases.push([declared, base]);
	}

	#readBlock(): void {
		const [text, specifier] = this.#match(statements.block) ?? [];
		if (specifier) this.#scan.blocks.push([specifier, false]);
		else if (text) this.#scan.hasGlobalBlock = true;
	}

	#readImportOrExport(isOutermost: boolean): void {
		const {imports, reexports, specifiers, attached} = this.#scan;
		const [, byDefault, items, whole, from] = this.#match(statements.importFrom) ?? [];
		if (from) {
			if (byDefault) imports.push([byDefault, from, 'default']);
			if (whole) imports.push([whole, from, '*']);
			for (const [local, imported] of renamingsIn(items ?? '')) imports.push([local, from, imported]);
			specifiers.push(from);
			return;
		}
		const [, isExported, local, required] = this.#match(statements.importRequire) ?? [];
		if (local && required) {
			imports.push([local, required, '*']);
			if (isExported) reexports.push([local, required, '*']);
			specifiers.push(required);
		}
		attached.push(...(this.#match(statements.importForEffect)?.slice(1) ?? []));
		this.#readExportList();
		this.#readExportedValue(isOutermost);
	}

	#readExportList(): void {
		const [text, items, whole = '*', from] = this.#match(statements.exportList) ?? [];
		if (!text) return;
		for (const [exported, inner] of items === undefined ? [[whole, '*'] as const] : renamingsIn(items)) {
			if (from) this.#scan.reexports.push([exported, from, inner]);
			else this.#exportedLocals.push([exported, inner]);
		}
		if (from) this.#scan.specifiers.push(from);
	}

	#readExportedValue(isOutermost: boolean): void {
		const [, operator, value = 'default'] = this.#match(statements.exportValue) ?? [];
		if (operator) this.#exportedLocals.push(['default', value]);
		if (operator !== '=') return;
		const block = isOutermost ? undefined : this.#scan.blocks.at(-1);
		if (block) block[1] = true;
		else this.#scan.isAssigned = true;
	}
}

/** Adds a file's imports, exports and declarations to its scan. `code` has no block comments. */
export function readStatements(code: string, scan: ModuleScan, isHandWrittenTypeScript: boolean): void {
	new StatementReader(code, scan).readAll(isHandWrittenTypeScript ? starts.outer : starts.all);
}
