import type {Draft, FileFacts} from '../../declarations/facts.js';
import {FileSelection} from '../../input/packages/graph/file-selection.js';
import type {ModuleGraph} from '../../input/packages/graph/module-graph.js';

/** With more namesakes than this, too few of the guesses would be right. */
const maxFiles = 2;

function typesOf({type, signature}: Draft): string[] {
	const types = [type, signature?.returns?.type, ...(signature?.params.map(param => param.type) ?? [])];
	return types.filter(each => each !== undefined);
}

/**
 * Guesses, before anything is bound, which files the page of a name will need. A name is nearly always looked up to
 * show its page, and a right guess saves binding its file a second time. A wrong one only costs time.
 */
export function likelyFilesFor(name: string, facts: FileFacts[], graph: ModuleGraph): string[] {
	const declaring = facts.filter(({drafts}) => drafts.some((draft, index) => index > 0 && draft.name === name));
	const selection = new FileSelection(graph);
	for (const {file, drafts} of declaring.length > maxFiles ? [] : declaring) {
		const types = drafts.filter(draft => draft.name === name).flatMap(typesOf);
		const mentioned = new Set(
			types
				.join(' ')
				.replace(/\/\*[\s\S]*?\*\//g, '')
				.match(/[A-Za-z_$][\w$.]*(?![\w$.]|\??:)/g),
		);
		for (const path of mentioned) selection.addRoutes(graph.findLocal(file, path.split('.')));
		selection.addExporters({file, name});
	}
	return [...selection.files];
}
