import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {tagsOf} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {codeBlocks, languageOf} from '../prose/prose.js';
import type {Block} from '../text.js';

/** A longer line is generated code, and every symbol on it would repeat it. */
const maxLineLength = 1000;
const maxLines = 2000;
const declarationFile = /\.d\.[cm]?ts$/i;
const kindsWithoutCode = new Set<SymbolKind>(['module', 'namespace', 'interface', 'typedef', 'enum']);

const ignoresCode = (symbol: ApiSymbol): boolean => tagsOf(symbol, 'ignoreCode').length > 0;

const overlap = (a: ApiSymbol, b: ApiSymbol): boolean =>
	a.file === b.file && a.line <= (b.endLine ?? b.line) && b.line <= (a.endLine ?? a.line);

/**
 * Returns a function that gives the code of a function, a method or a value. A class is shown through its members'
 * code instead.
 */
export function sourceReader({api, readSource}: Project): (symbol: ApiSymbol) => Block[] {
	const files = new Map<string, string[]>();
	const ignored = groupBy(api.symbols.filter(ignoresCode), symbol => symbol.file);

	function linesOf(file: string): string[] {
		try {
			if (!files.has(file)) files.set(file, readSource(file).split('\n'));
		} catch {
			// The file has gone since it was read. All else about its symbols is still right.
			files.set(file, []);
		}
		return files.get(file) ?? [];
	}

	function isWorthShowing(symbol: ApiSymbol, length: number): boolean {
		if (kindsWithoutCode.has(symbol.kind) || declarationFile.test(symbol.file) || length > maxLines) return false;
		if (api.pathOf(symbol).some(each => each.kind === 'interface' || ignoresCode(each))) return false;
		const others = [...api.childrenOf(symbol), ...(ignored.get(symbol.file) ?? [])];
		return !others.some(other => overlap(other, symbol)) && (symbol.signatures !== undefined || length > 1);
	}

	return symbol => {
		const {file, line, endLine} = symbol;
		if (endLine === undefined || !isWorthShowing(symbol, endLine - line + 1)) return [];
		const lines = linesOf(file).slice(line - 1, endLine);
		return lines.some(each => each.length > maxLineLength) ? [] : codeBlocks(lines.join('\n'), languageOf(file));
	};
}
