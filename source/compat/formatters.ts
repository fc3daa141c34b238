import type {Project} from '../project/project.js';
import type {Formatter} from '../render/formatter.js';
import {jsonText} from '../render/json/json.js';
import {treeOf} from './coddoc/reading/build-tree.js';
import type {Tree} from './coddoc/tree.js';
import {withPairs} from './paired-project.js';
import {AstView, defaults} from './short-jsdoc/ast-view.js';
import {Listing} from './short-jsdoc/listing.js';

/** The JSON that short-jsdoc prints: its syntax tree before post-processing. */
export const astFormatter: Formatter = {
	generate(project) {
		const {api, name, version, description} = project;
		const files = withPairs(project).facts.map(facts => ({
			name: facts.file,
			text: project.readSource(facts.file),
			facts,
		}));
		const {ast} = new AstView(api, {...defaults, listing: new Listing(files, 'auto')});
		return jsonText({...ast, projectMetadata: {name, version, description}});
	},
};

/** The JSON that coddoc prints. */
export const treeFormatter: Formatter = {generate: project => jsonText(treeOf(project))};

/** A formatter written for coddoc takes the tree first. docwalk's project comes second. */
export function formatterFromModule(module: {generate(tree: Tree, project: Project): string}): Formatter {
	return {generate: project => module.generate(treeOf(project), project)};
}
