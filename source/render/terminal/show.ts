import type {ApiSymbol} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import type {Project} from '../../project/project.js';
import {lineAt} from './page.js';
import {symbolPage} from './symbol/symbol-page.js';
import {textOf} from './text/line.js';
import {paint} from './text/paint.js';

/** A symbol's page as text that ends in a newline. Without `colour` it holds no escape codes at all. */
export function showPage(project: Project, symbol: ApiSymbol, options: {width: number; colour: boolean}): string {
	const page = symbolPage(symbol, {
		project,
		width: Math.max(1, options.width),
		showsInherited: true,
		showsPrivate: isPrivate(symbol),
		isInteractive: false,
	});
	const lines = page.rows.map((_, index) => lineAt(page, index));
	return lines.map(line => `${(options.colour ? paint(line, true) : textOf(line)).trimEnd()}\n`).join('');
}
