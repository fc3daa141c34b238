// A look at a file's imports and exports, some fifty times quicker than parsing it. It only chooses which files to
// parse, so it errs on the side of listing too much. No symbol comes from here.

/** `imported as name` in an import or a re-export. `*` is the whole module, and as a `name` it is `export *`. */
export type Binding = [name: string, specifier: string, imported: string];

/** A declaration, and a dotted name that it extends, implements or is another name for. */
export type Dependency = [name: string, on: string];

/** What a file appears to import, export and declare. */
export type ModuleScan = {
	imports: Binding[];
	/** Includes the imports that an `export {…}` passes on. */
	reexports: Binding[];
	/** The exported names that it declares itself. */
	exports: string[];
	declares: string[];
	bases: Dependency[];
	aliases: Dependency[];
	/** What belongs to it without being named: `/// <reference path>` and `import './x'`. */
	attached: string[];
	/** Every specifier in it. */
	specifiers: string[];
	/** The names of its `declare module` blocks, each with whether it holds an `export =`. */
	blocks: [name: string, isAssigned: boolean][];
	/** Whether it has an `export =` or a `module.exports =` of its own. */
	isAssigned: boolean;
	/** Whether it has an import or an export of its own. The declarations of any other file are global. */
	isModule: boolean;
	hasGlobalBlock: boolean;
	docComments: number;
};

const name = String.raw`[\w$\u00aa-\uffff]+`;
const dotted = String.raw`${name}(?:\.${name})*`;
const quoted = String.raw`['"]([^'"\n]{1,300})['"]`;
const list = String.raw`\{([^{}]{0,200000})\}`;
const star = String.raw`\*\s*(?:as\s+(${name})\s*)?`;

/** Matches a keyword only where a statement can start. The keyword comes first because that is far quicker to find. */
const statement = (keyword: string, rest: string): RegExp =>
	new RegExp(String.raw`${keyword}\b(?<=(?:^|[;{}])[ \t]{0,40}${keyword})\s*(?:${rest})`, 'gm');

const declarationKeyword = String.raw`(?:class|interface|function\s?\*?|(?:const\s+)?enum|namespace|type|const|let|var)`;
const modifiers = String.raw`(?:(?:export|default|declare|abstract|async)\s+){0,4}`;

const patterns = {
	importFrom: statement(
		'import',
		String.raw`(?:type\s+)?(?:(${name})\s*,?\s*)?(?:${list}|${star})?\s*from\s*${quoted}`,
	),
	importRequire: new RegExp(String.raw`\b(export\s+)?import\s+(?:type\s+)?(${name})\s*=\s*require\(${quoted}`, 'g'),
	importForEffect: statement('import', quoted),
	importCall: new RegExp(String.raw`\b(?:import|require)\(\s*${quoted}`, 'g'),
	exportList: statement('export', String.raw`(?:type\s*)?(?:${list}|${star})\s*(?:from\s*${quoted})?`),
	exportValue: statement('export', String.raw`(?:=|default\s)\s*(${dotted})(?=[ \t]*(?:[;}]|$))`),
	declaration: new RegExp(
		String.raw`(?:^|[;{}])[ \t]*(${modifiers})(${declarationKeyword}|import)\s+(${name})(?:\s*=\s*(${dotted})(?=[ \t]*(?:;|$)))?`,
		'gm',
	),
	assignedExport: new RegExp(String.raw`\bexports\.(${name})\s*=`, 'g'),
	forwardedModule: new RegExp(String.raw`\bmodule\.exports\s*=\s*require\(${quoted}`, 'g'),
	block: new RegExp(String.raw`\bdeclare\s+module\s+${quoted}`, 'g'),
	reference: new RegExp(String.raw`^///\s*<reference\s+path=${quoted}`, 'gm'),
	// Types in JavaScript's comments, and paths that are put together at run time, start this way too.
	anyRelativePath: /['"`](\.\.?\/[^'"`\n]{1,300})['"`]/g,
	baseName: new RegExp(String.raw`(?:\bextends|\bimplements|,|<|\()\s*(${dotted})`, 'g'),
};

/** A class's or an interface's head is looked at no further than this. */
const maxHeadLength = 2000;

const capturesOf = (text: string, pattern: RegExp): string[] =>
	Array.from(text.matchAll(pattern), ([, capture = '']) => capture);

/** Takes out block comments. The `/*` in a glob or a media type has no space or bracket before it, and stays. */
function withoutComments(text: string): {code: string; docComments: number} {
	let [code, kept, docComments] = ['', 0, 0];
	for (let start = text.indexOf('/*'); start >= 0; start = text.indexOf('/*', Math.max(kept, start + 1))) {
		if (start > 0 && !/[\s{(,;]/.test(text.charAt(start - 1))) continue;
		if (text.slice(Math.max(kept, start - 200), start).match(/\/\/[^\n]*$/)) continue;
		const end = text.indexOf('*/', start + 2);
		if (end < 0) break;
		if (text[start + 2] === '*') docComments++;
		code += text.slice(kept, start);
		kept = end + 2;
	}
	return {code: (code + text.slice(kept)).replace(/^[ \t]*\/\/.*/gm, ''), docComments};
}

/** The pairs in `a, type b as c`, each as its outer name and then its inner one. */
function renamingsIn(items: string): [string, string][] {
	return items
		.replace(/\/\/.*/g, '')
		.split(',')
		.flatMap(item => {
			const words = item.trim().split(/\s+/);
			const [before, , after = before] = words[0] === 'type' && words.length % 2 === 0 ? words.slice(1) : words;
			return before && after ? [[after, before]] : [];
		});
}

function addImports(code: string, scan: ModuleScan): void {
	for (const [, byDefault, items, whole, from = ''] of code.matchAll(patterns.importFrom)) {
		if (byDefault) scan.imports.push([byDefault, from, 'default']);
		if (whole) scan.imports.push([whole, from, '*']);
		for (const [local, imported] of renamingsIn(items ?? '')) scan.imports.push([local, from, imported]);
		scan.specifiers.push(from);
	}
	for (const [, isExported, local = '', from = ''] of code.matchAll(patterns.importRequire)) {
		scan.imports.push([local, from, '*']);
		if (isExported) scan.reexports.push([local, from, '*']);
	}
}

function addExports(code: string, scan: ModuleScan): void {
	const imports = new Map(scan.imports.map(binding => [binding[0], binding]));
	const exportLocal = (exported: string, local: string): void => {
		const binding = imports.get(local);
		if (binding) scan.reexports.push([exported, binding[1], binding[2]]);
		else scan.exports.push(exported);
		if (!binding && exported !== local) scan.aliases.push([exported, local]);
	};
	for (const [, items, whole = '*', from] of code.matchAll(patterns.exportList)) {
		const pairs = items === undefined ? [[whole, '*'] as const] : renamingsIn(items);
		for (const [exported, inner] of pairs) {
			if (from) scan.reexports.push([exported, from, inner]);
			else exportLocal(exported, inner);
		}
		if (from) scan.specifiers.push(from);
	}
	for (const value of capturesOf(code, patterns.exportValue)) exportLocal('default', value);
	for (const from of capturesOf(code, patterns.forwardedModule)) scan.reexports.push(['*', from, '*']);
	scan.exports = scan.exports.concat(capturesOf(code, patterns.assignedExport));
}

/** The names in the head of a class or an interface, from its first `extends` or `implements` on. */
function basesAt(code: string, start: number): string[] {
	const [head = ''] = code.slice(start, start + maxHeadLength).split(/\{[ \t]*(?:\r?\n|\}[ \t]*(?:\r?\n|$))|;/, 1);
	const first = head.search(/\b(?:extends|implements)\b/);
	return first < 0 ? [] : [...new Set(capturesOf(head.slice(first), patterns.baseName))];
}

function addDeclarations(code: string, scan: ModuleScan): void {
	for (const match of code.matchAll(patterns.declaration)) {
		const [text, before = '', keyword, declared = '', original] = match;
		if (keyword === 'import' && !original) continue;
		scan.declares.push(declared);
		if (before.includes('export')) scan.exports.push(before.includes('default') ? 'default' : declared);
		if (before.includes('default')) scan.aliases.push(['default', declared]);
		if (original) scan.aliases.push([declared, original]);
		if (keyword !== 'class' && keyword !== 'interface') continue;
		for (const base of basesAt(code, match.index + text.length)) scan.bases.push([declared, base]);
	}
}

function blocksIn(code: string): ModuleScan['blocks'] {
	const starts = [...code.matchAll(patterns.block)];
	return starts.map(({1: specifier = '', index}, at) => {
		const body = code.slice(index, starts[at + 1]?.index);
		return [specifier, /\bexport\s*=/.test(body)];
	});
}

const distinct = (texts: string[]): string[] => [...new Set(texts)];

/** Scans the text of a TypeScript or JavaScript file. */
export function scanModule(text: string, isTypeScript: boolean): ModuleScan {
	const {code, docComments} = withoutComments(text);
	const references = capturesOf(text.slice(0, 50_000), patterns.reference);
	const blocks = blocksIn(code);
	const scan: ModuleScan = {
		imports: [],
		reexports: [],
		exports: [],
		declares: [],
		bases: [],
		aliases: [],
		attached: references.map(file => (file.startsWith('.') ? file : `./${file}`)),
		specifiers: [],
		blocks,
		isAssigned: (blocks.length > 0 ? /^export\s*=/m : /\b(?:export|module\.exports)\s*=[^=]/).test(code),
		isModule: /^(?:import|export)\b/m.test(code) || (!isTypeScript && /\b(?:exports\b|require\()/.test(code)),
		hasGlobalBlock: /\b(?:declare\s+)?global\s*\{/.test(code),
		docComments,
	};
	addImports(code, scan);
	addExports(code, scan);
	addDeclarations(code, scan);
	const attached = [...scan.attached, ...capturesOf(code, patterns.importForEffect)];
	const called = capturesOf(code, patterns.importCall);
	const quotedPaths = isTypeScript ? [] : capturesOf(text, patterns.anyRelativePath);
	const augmented = scan.isModule ? blocks.map(([specifier]) => specifier) : [];
	return {
		...scan,
		exports: distinct(scan.exports),
		declares: distinct(scan.declares),
		attached,
		specifiers: distinct([...scan.specifiers, ...attached, ...called, ...quotedPaths, ...augmented]),
	};
}
