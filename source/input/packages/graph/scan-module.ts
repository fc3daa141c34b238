// A look at a file's imports and exports that is far quicker than parsing it. It only chooses which files to parse, so
// it errs on the side of listing too much. No symbol comes from here.
import {isHandWritten, isTypeScriptName} from '../../files/file-names.js';
import type {ModuleScan} from './module-scan.js';
import {capturesOf, name, quoted} from './patterns.js';
import {readStatements} from './read-statements.js';
import {stripComments} from './strip-comments.js';

const anywhere = {
	importCall: new RegExp(String.raw`import\(\s*${quoted}`, 'g'),
	requireCall: new RegExp(String.raw`require\(\s*${quoted}`, 'g'),
	assignedExport: new RegExp(String.raw`\bexports\.(${name})\s*=`, 'g'),
	forwardedModule: new RegExp(String.raw`\bmodule\.exports\s*=\s*require\(${quoted}`, 'g'),
	reference: new RegExp(String.raw`^///\s*<reference\s+(?:path=|types=(?=.\.))${quoted}`, 'gm'),
	// Types in JavaScript's comments, and paths that are put together at run time, start this way too.
	relativePath: /['"`](\.\.?\/[^'"`\n]{1,300})['"`]/g,
};

const distinct = (texts: string[]): string[] => [...new Set(texts)];

function addCommonJs(text: string, code: string, scan: ModuleScan): void {
	scan.isModule ||= /\b(?:exports\b|require\()/.test(code);
	scan.isAssigned ||= /\bmodule\.exports\s*=[^=]/.test(code);
	scan.exports = scan.exports.concat(capturesOf(code, anywhere.assignedExport));
	for (const from of capturesOf(code, anywhere.forwardedModule)) scan.reexports.push(['*', from, '*']);
	scan.specifiers = scan.specifiers.concat(
		capturesOf(code, anywhere.requireCall),
		capturesOf(text, anywhere.relativePath),
	);
}

/** Scans the text of a TypeScript or JavaScript file. */
export function scanModule(file: string, text: string): ModuleScan {
	const {code, docComments} = stripComments(text);
	const references = code.includes('<reference') ? capturesOf(code, anywhere.reference) : [];
	const scan: ModuleScan = {
		imports: [],
		reexports: [],
		exports: [],
		declares: [],
		bases: [],
		aliases: [],
		attached: references.map(each => (each.startsWith('.') ? each : `./${each}`)),
		specifiers: capturesOf(code, anywhere.importCall),
		blocks: [],
		isAssigned: false,
		isModule: false,
		hasGlobalBlock: false,
		docComments,
	};
	readStatements(code, scan, isHandWritten(file));
	if (!isTypeScriptName(file)) addCommonJs(text, code, scan);
	const augmented = scan.isModule ? scan.blocks.map(([specifier]) => specifier) : [];
	const specifiers = distinct([...scan.specifiers, ...scan.attached, ...augmented]);
	return {...scan, exports: distinct(scan.exports), declares: distinct(scan.declares), specifiers};
}
