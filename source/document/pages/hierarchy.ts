import {type SymbolGraph, separatorBefore} from '../../model/api.js';
import {ancestorsOf, basesOf, descendantsOf, headOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember} from '../../model/traits.js';
import {typeStyle} from '../code/signature.js';
import {typeRuns} from '../code/type.js';
import type {DocumentContext} from '../context.js';
import {counted} from '../counted.js';
import {type Document, incompleteNotes, untitled} from '../document.js';
import {byName, distinctNames, lineageOf} from '../symbol/relations.js';
import {graphOf, labelOf, relativeItem, typeOf} from '../symbol/relatives.js';
import {aside, type Block, emphasised, type Item, itemList, joined, lines, paragraph} from '../text.js';

type Branch = {type: ApiSymbol; depth: number};

/**
 * Every type under `root`, each once. Those on `path` come before their siblings, so that the path is on consecutive
 * rows.
 */
function branchesFrom(graph: SymbolGraph, root: ApiSymbol, path: Set<ApiSymbol>): Branch[] {
	const branches: Branch[] = [];
	const seen = new Set([root]);
	const pending: Branch[] = [{type: root, depth: 0}];
	for (let branch = pending.pop(); branch; branch = pending.pop()) {
		branches.push(branch);
		const {type: base, depth} = branch;
		const belongsHere = (type: ApiSymbol): boolean => !path.has(type) || basesOf(graph, type)[0] === base;
		const below = subclassesOf(graph, base)
			.filter(type => !seen.has(type) && belongsHere(type))
			.sort((a, b) => Number(path.has(b)) - Number(path.has(a)) || byName(a, b));
		for (const type of below.toReversed()) {
			seen.add(type);
			pending.push({type, depth: depth + 1});
		}
	}
	return branches;
}

/** The bases of the topmost type, which lie outside the project. */
function outsideBases(root: ApiSymbol, context: DocumentContext): Block[] {
	const outside = (root.extends ?? []).filter(type => !headOf(type)?.target);
	const types = outside.map(type => typeRuns(type, typeStyle(root.file, 'term', context)));
	return types.length > 0 ? paragraph(aside('↑ '), ...joined(types, ', ')) : [];
}

/** A type's item. On a member's page, a type that declares the member links to its version of it. */
function branchItem({type, depth}: Branch, name: string, subject: ApiSymbol, context: DocumentContext): Item {
	const graph = graphOf(context);
	const isCounterpart = (child: ApiSymbol): boolean => isMember(child) && child.name === subject.name;
	const member = isMember(subject) ? graph.childrenOf(type).find(isCounterpart) : undefined;
	const item = {
		...relativeItem(member ?? type, context, member ? name + separatorBefore(member) + member.name : name),
		depth,
	};
	if (type === typeOf(graph, subject)) return {...item, status: 'current'};
	return isMember(subject) && !member ? {...item, status: 'incidental', summary: undefined} : item;
}

/** The ancestors and descendants of a type, or of a member's owner, as a tree. */
export function hierarchyDocument(subject: ApiSymbol, context: DocumentContext): Document {
	const graph = graphOf(context);
	const type = typeOf(graph, subject);
	const lineage = lineageOf(graph, type);
	const root = lineage.at(-1) ?? type;
	const path = new Set([type, ...lineage]);
	const branches = branchesFrom(graph, root, path);
	const ancestors = ancestorsOf(graph, type);
	const others = ancestors.filter(ancestor => !path.has(ancestor)).map(ancestor => relativeItem(ancestor, context));
	const title = [
		[emphasised('strong', `Hierarchy of ${labelOf(subject, context)}`)],
		[aside(`${counted(ancestors.length, 'ancestor')}, ${counted(descendantsOf(graph, type).length, 'descendant')}`)],
		...incompleteNotes('subclasses', context),
	];
	const names = distinctNames(
		branches.map(branch => branch.type),
		context,
	);
	const items = branches.map((branch, index) => branchItem(branch, names[index] ?? '', subject, context));
	const sections = [
		untitled(lines(...title)),
		{title: ['Mixins and interfaces'], blocks: itemList(others, 'summaries')},
		untitled([...outsideBases(root, context), ...itemList(items, 'summaries')]),
	];
	return {sections, isList: true};
}
