import type {Member} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import type {View} from '../../document/view.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {ApiSymbol} from '../../model/symbol.js';
import type {Dependency} from '../../project/dependencies/list.js';
import type {Project} from '../../project/project.js';

/** Something in the tree. */
export type TreeNode = {
	/** Unique in the tree, and the same after a reload. */
	key: string;
	label: string;
	/** Dim text after the label, such as a version. */
	detail?: string;
	/** The page that it previews, and whose page that is. */
	view: View;
	project: Project;
	/** The symbol or member that it stands for. */
	symbol?: ApiSymbol | Member;
	/** A `package` is the project or a dependency. A `note` says why its parent has no other children yet. */
	role?: 'package' | 'note';
	startsOpen?: boolean;
	/** What its children wait for: more of the package, or the checker's answer. */
	need?: Need;
	question?: Question;
	/** Set on the row of a dependency. Until that is opened, the view is a `dependency` one. */
	dependency?: Dependency;
	/** Whether it may have children. This never starts any work. */
	canOpen(): boolean;
	children(): TreeNode[];
};

/** The key of the tree's first row, which stands for the project. */
export const overviewKey = '';

/** The key of the row "Dependencies". */
export const dependenciesKey = 'dependency:';

/** The key of the group of Node's modules. */
export const nodeModulesKey = 'dependency:node:';

/** The fields of a node that cannot be opened. */
export const noChildren = {canOpen: () => false, children: () => []};

/** A row that says why a node has no other children yet. */
export const noteUnder = (
	{key, view, project}: Pick<TreeNode, 'key' | 'view' | 'project'>,
	label: string,
): TreeNode => ({
	...noChildren,
	key: `${key}…`,
	label,
	view,
	project,
	role: 'note',
});
