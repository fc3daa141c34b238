import {groupBy} from '../../model/grouping.js';
import type {Dependency} from '../../project/dependencies/list.js';
import {counted} from '../counted.js';
import {type Document, keyHint, untitled} from '../document.js';
import {aside, type Block, emphasised, type Item, itemList, paragraph} from '../text.js';

function dependencyItem(dependency: Dependency): Item {
	const {name, version, description, folder} = dependency;
	const summary = folder ? [version, description].filter(Boolean).join(' · ') : 'not installed';
	return {
		name,
		target: {kind: 'dependency', dependency},
		status: folder ? undefined : 'incidental',
		summary: () => [summary],
	};
}

/** How to search some dependencies. */
export const searchHint = (what: string): Block[] =>
	paragraph(...keyHint(`To search ${what}`, '/'), aside(' and type '), emphasised('kbd', 'dep:'));

/** A list of packages, with those for development apart. `problem` says why none of them could be found. */
export function dependenciesDocument(title: string, dependencies: Dependency[], problem?: string): Document {
	const byUse = groupBy(dependencies, ({isDev = false}) => isDev);
	const listOf = (isDev: boolean) => itemList((byUse.get(isDev) ?? []).map(dependencyItem), 'summaries');
	const noun = dependencies[0]?.kind === 'node' ? 'module' : 'package';
	const sections = [
		untitled(paragraph(emphasised('strong', title), aside(` · ${counted(dependencies.length, noun)}`))),
		untitled(problem ? paragraph(emphasised('warning', problem)) : []),
		untitled(noun === 'package' && dependencies.length > 0 ? searchHint('them all') : []),
		untitled(listOf(false)),
		{title: ['For development'], blocks: listOf(true)},
	];
	return {sections, isList: true};
}

/** What is known of a package before it is opened. */
export function dependencyDocument({name, version, description, folder, isDev}: Dependency): Document {
	const title = [
		emphasised('strong', name),
		aside(`${version ? ` ${version}` : ''}${isDev ? ' · for development' : ''}`),
	];
	const action = folder
		? keyHint('To open it', 'Enter')
		: [aside(`It is not installed. To read it anyway, run docwalk npm:${name}`)];
	return {
		sections: [
			untitled([...paragraph(...title), ...(description ? paragraph(description) : []), ...paragraph(...action)]),
		],
	};
}
