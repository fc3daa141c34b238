import {describerOf, textsOf} from '../../../document/symbol-content.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {symbolLink} from '../links.js';
import type {Page, PageContext} from '../page.js';
import {proseLines} from '../prose/prose.js';
import {spaced} from '../text/layout.js';
import {type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';
import {callSections} from './calls.js';
import {declarationLines, originLines} from './declaration.js';
import {memberSections} from './members.js';
import {relationLines} from './relations.js';
import {annotationLines, continuationLines, deprecationLines, tagSections} from './tags.js';

/** The description, marked with its source where it is another symbol's. */
function descriptionLines(symbol: ApiSymbol, describer: ApiSymbol, context: PageContext): Line[] {
	const {api} = context.project;
	const source = describer === symbol ? api.get(symbol.copiedFrom) : describer;
	const author = {file: describer.file, links: [...(describer.links ?? []), ...(source?.links ?? [])]};
	const lines = spaced(textsOf(describer).map(text => proseLines(text, author, context)));
	if (!source || lines.length === 0) return lines;
	const mark = [span('↑ Description from ', 'muted', 'emphasis'), symbolLink(source, api.labelOf(source))];
	return [...wrap(mark, context.width), ...lines];
}

/** All that is known of one symbol. */
export function symbolPage(symbol: ApiSymbol, context: PageContext): Page {
	const describer = describerOf(context.project.api, symbol);
	const rows = spaced([
		[...declarationLines(symbol, context), ...originLines(symbol, context)],
		relationLines(symbol, context),
		deprecationLines(symbol, context),
		descriptionLines(symbol, describer, context),
		continuationLines(symbol, context),
		annotationLines(symbol, context),
		...callSections(symbol, describer, context),
		...tagSections(symbol, context),
		...memberSections(symbol, context),
	]);
	return {rows};
}
