import type {Project} from '../project/project.js';
import type {Formatter} from '../render/formatter.js';
import {jsonText} from '../render/json/json.js';
import {readSyntax} from '../syntax/read-syntax.js';
import {treeOf} from './coddoc/read-tree.js';
import type {Tree} from './coddoc/tree.js';
import {AstView, defaults} from './short-jsdoc/ast-view.js';
import {Listing} from './short-jsdoc/listing.js';

/** The JSON that short-jsdoc prints: its syntax tree before post-processing. */
export const astFormatter: Formatter = {
	generate({api, files, readSource, name, version, description}) {
		const sources = files.map(path => ({path, text: readSource(path)}));
		const listed = sources.map(file => ({...file, name: file.path, comments: readSyntax(file).comments}));
		const {ast} = new AstView(api, {...defaults, listing: new Listing(listed, 'auto')});
		return jsonText({...ast, projectMetadata: {name, version, description}});
	},
};

/** The JSON that coddoc prints. */
export const treeFormatter: Formatter = {generate: project => jsonText(treeOf({project}))};

/** A formatter written for coddoc takes the tree first. docwalk's project comes second. */
export function formatterFromModule(module: {generate(tree: Tree, project: Project): string}): Formatter {
	return {generate: project => module.generate(treeOf({project}), project)};
}
