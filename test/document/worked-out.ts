// Pages of a folder on disk, with the checker's answers in them.
import {loadProject} from '../../source/project/load.js';
import {showView} from '../../source/render/terminal/show.js';
import {meaningOf} from '../../source/search/expressions/meaning.js';
import {folderWith, type Tree} from '../support/folder.js';

/** Opens some files. A string is the one file `a.ts`. `input` names an installed package among them. */
export async function opened(files: string | Tree, input = '.') {
	const root = folderWith(typeof files === 'string' ? {'a.ts': files} : files);
	const project = await loadProject([input], {cwd: root, cache: false});
	const viewOf = async (typed: string) => {
		const meaning = await meaningOf(project, typed);
		if (meaning.kind === 'symbol') return {kind: 'symbol', id: meaning.symbol.id} as const;
		if (meaning.kind === 'expression') return meaning;
		throw new Error(`${typed} is ${meaning.kind}`);
	};
	const print = async view => (await showView(project, view, {width: 80, colour: false})).replace(/ ─+$/gm, '');
	const context = {project, width: 80, showsInherited: true, showsPrivate: false, isInteractive: true};
	return {project, context, viewOf, print, show: async (typed: string) => print(await viewOf(typed))};
}
