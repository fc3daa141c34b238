import type {ApiSymbol} from '../../model/symbol.js';
import {tagsOf} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {codeBlocks} from './prose.js';
import type {Block} from './rich.js';

/** A longer line is generated code, and every symbol on it would repeat it. */
const longestLine = 1000;
const mostLines = 2000;
const declarationFile = /\.d\.[cm]?ts$/i;

/** Gives the code of a function, a method or a value. A class is shown through its members' code instead. */
export function sourceReader({api, readSource}: Project): (symbol: ApiSymbol) => Block[] {
	const files = new Map<string, string[]>();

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
		if (declarationFile.test(symbol.file) || length > mostLines) return false;
		if (['module', 'namespace', 'interface', 'typedef', 'enum'].includes(symbol.kind)) return false;
		const owners = api.pathOf(symbol);
		if (owners.some(each => each.kind === 'interface' || tagsOf(each, 'ignoreCode').length > 0)) return false;
		const holdsOthers = api
			.childrenOf(symbol)
			.some(each => each.file === symbol.file && each.line >= symbol.line && each.line < symbol.line + length);
		return !holdsOthers && (symbol.signatures !== undefined || length > 1);
	}

	return symbol => {
		const {file, line, endLine} = symbol;
		if (endLine === undefined || !isWorthShowing(symbol, endLine - line + 1)) return [];
		const lines = linesOf(file).slice(line - 1, endLine);
		if (lines.some(each => each.length > longestLine)) return [];
		return codeBlocks(lines.join('\n'), /\.[cm]?tsx?$/i.test(file) ? 'ts' : 'js');
	};
}
