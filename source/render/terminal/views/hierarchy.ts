import {type Api, separatorBefore} from '../../../model/api.js';
import {ancestorsOf, basesOf, descendantsOf, headOf, subclassesOf} from '../../../model/inheritance.js';
import type {ApiSymbol} from '../../../model/symbol.js';
import {isMember} from '../../../model/traits.js';
import {symbolLink} from '../links.js';
import {type Entry, entryLink, entryOf, entryRows, summaryOf} from '../listing.js';
import type {Page, PageContext} from '../page.js';
import {byName, distinctNames, lineageOf} from '../symbol/relations.js';
import {typeSpans} from '../symbol/type.js';
import {counted} from '../text/counted.js';
import {section, spaced} from '../text/layout.js';
import {joined, type Line, span} from '../text/line.js';
import {wrap} from '../text/wrap.js';

/** A type in the drawing. `lead` stands before it, and `trunk` before the lines of its subclasses. */
type Branch = {type: ApiSymbol; lead: string; trunk: string};

/** Keeps the names of a very deep hierarchy in view. */
const longestTrunk = 36;

/** Every type under `root`, each once. Those on `path` come before their siblings, so that it reads without a gap. */
function branchesFrom(api: Api, root: ApiSymbol, path: Set<ApiSymbol>): Branch[] {
	const branches: Branch[] = [];
	const drawn = new Set([root]);
	const pending: Branch[] = [{type: root, lead: '', trunk: ''}];
	for (let branch = pending.pop(); branch; branch = pending.pop()) {
		branches.push(branch);
		const trunk = branch.trunk.slice(-longestTrunk);
		const {type: base} = branch;
		const belongsHere = (type: ApiSymbol): boolean => !path.has(type) || basesOf(api, type)[0] === base;
		const below = subclassesOf(api, base)
			.filter(type => !drawn.has(type) && belongsHere(type))
			.sort((a, b) => Number(path.has(b)) - Number(path.has(a)) || byName(a, b));
		for (const [index, type] of below.toReversed().entries()) {
			drawn.add(type);
			pending.push({type, lead: trunk + (index === 0 ? '└─ ' : '├─ '), trunk: trunk + (index === 0 ? '   ' : '│  ')});
		}
	}
	return branches;
}

/** The bases of the topmost type, which lie outside the project. */
function outsideLines(root: ApiSymbol, width: number): Line[] {
	const outside = (root.extends ?? []).filter(type => !headOf(type)?.target).map(type => typeSpans(type, root.file));
	return outside.length > 0 ? wrap([span('↑ ', 'muted'), ...joined(outside, span(', '))], width) : [];
}

/** A type's row. When the page is about a member, the types that declare it lead to their own. */
function branchEntry(api: Api, {type, lead}: Branch, typeName: string, subject: ApiSymbol): Entry {
	const isCurrent = type === subject || (isMember(subject) && type.id === subject.parent);
	const isCounterpart = (child: ApiSymbol): boolean => isMember(child) && child.name === subject.name;
	const member = isMember(subject) ? api.childrenOf(type).find(isCounterpart) : undefined;
	const shown = member ?? type;
	const label = member ? typeName + separatorBefore(member) + member.name : typeName;
	const link = isMember(subject) && !member ? symbolLink(type, label, 'muted') : entryLink(shown, label);
	const name = isCurrent ? [symbolLink(shown, label, 'entry', 'strong'), span(' ◂', 'accent')] : [link];
	return {
		name: [span(lead, 'muted'), ...name],
		summary: () => (isMember(subject) && !member ? [] : summaryOf(api, shown)),
	};
}

/** The whole family of a type, or of a member's owner, drawn as a tree. */
export function hierarchyPage(subject: ApiSymbol, {project: {api}, width}: PageContext): Page {
	const type = (isMember(subject) && api.parentOf(subject)) || subject;
	const lineage = lineageOf(api, type);
	const root = lineage.at(-1) ?? type;
	const path = new Set([type, ...lineage]);
	const branches = branchesFrom(api, root, path);
	const ancestors = ancestorsOf(api, type);
	const others = ancestors.filter(ancestor => !path.has(ancestor)).map(ancestor => entryOf(api, ancestor));
	const sizes = `${counted(ancestors.length, 'ancestor')}, ${counted(descendantsOf(api, type).length, 'descendant')}`;
	const title = [
		...wrap([span(`Hierarchy of ${api.labelOf(subject)}`, 'strong')], width),
		...wrap([span(sizes, 'muted')], width),
	];
	const head = [
		...spaced([title, section('Mixins and interfaces', entryRows(others, width), width)]),
		[],
		...outsideLines(root, width),
	];
	const names = distinctNames(
		api,
		branches.map(branch => branch.type),
	);
	const entries = branches.map((branch, index) => branchEntry(api, branch, names[index] ?? '', subject));
	const anchor = head.length + branches.findIndex(branch => branch.type === type);
	return {rows: [...head, ...entryRows(entries, width)], anchor, isList: true};
}
