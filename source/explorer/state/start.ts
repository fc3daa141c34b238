import type {Project} from '../../project/project.js';
import {overviewKey} from '../tree/node.js';
import {isNarrow} from './geometry.js';
import type {Place, Size} from './state.js';

/** The overview of a project, beside its own tree. Where only one pane fits, it is the page. */
export function startOf(project: Project, size: Size): Place {
	const tree = {project, key: overviewKey, index: 0, top: 0, toggled: new Map(), revealed: []};
	const pane = isNarrow(size) ? 'page' : 'tree';
	return {project, view: {kind: 'overview'}, pane, tree, scroll: 0, link: undefined, layout: undefined};
}
