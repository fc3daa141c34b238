// What the screen is still waiting for.
import type {Question} from '../../checker/question.js';
import {nodesAlong, rootsOf} from '../../document/pages/outline.js';
import {subjectOf, type View} from '../../document/view.js';
import type {Need} from '../../model/packages/import-paths.js';
import type {Project} from '../../project/project.js';
import {pageQuestionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {chooserOf, projectSearchOf} from '../search/choices.js';
import {resultsOf} from '../search/results.js';
import {type TreeRow, treeRowsOf} from '../tree/rows.js';
import {currentPage, previewOf, type ShownPage} from './current-page.js';
import {memoizeLast} from './memoize-last.js';
import type {PendingQuestion, State} from './state.js';

/** A part of one package that has to be read. */
export type PendingNeed = {project: Project; need: Need};

const openNodesIn = memoizeLast((rows: TreeRow[]) => rows.flatMap(({node, isOpen}) => (isOpen ? node : [])));

/** The page in view: the preview while a list is open, and otherwise the place's. */
function shownPageOf(state: State): ShownPage | undefined {
	const {project, view} = state.place;
	return chooserOf(state) ? previewOf(state) : {project, view, page: currentPage(state)};
}

/** The question that a view is about. */
export const questionOfView = memoizeLast((project: Project, view: View): Question | undefined => {
	if (view.kind === 'expression' || view.kind === 'members') return view.question;
	const symbol = view.kind === 'symbol' ? project.api.get(view.id) : undefined;
	return symbol && pageQuestionFor(project, symbol);
});

function questionsOfPage({project, view, page}: ShownPage, showsWritten: boolean): PendingQuestion[] {
	const own = showsWritten ? undefined : questionOfView(project, view);
	return [...(own ? [own] : []), ...page.pending].map(question => ({project, question}));
}

/** The questions of the search, the page and the tree's open rows that have no answer, or on which the checker failed. */
export function openQuestionsOf(state: State): PendingQuestion[] {
	const prompt = projectSearchOf(state);
	const searched = prompt && resultsOf(state, prompt).asked;
	const shown = shownPageOf(state);
	const all = [
		...(searched ? [searched] : []),
		...(shown ? questionsOfPage(shown, state.showsWritten) : []),
		...openNodesIn(treeRowsOf(state)).flatMap(({project, question}) => (question ? {project, question} : [])),
	];
	return all.filter(({project, question}) => {
		const outcome = typesOf(project).peek(question);
		return !outcome || (outcome.failure && outcome.failure.cause !== 'not-found');
	});
}

function needOfView(project: Project, view: View, showsPrivate: boolean): Need | undefined {
	if (view.kind === 'folder') return nodesAlong(rootsOf(project, showsPrivate), view.keys).at(-1)?.need;
	const id = subjectOf(view);
	return id === undefined ? undefined : {kind: 'page', id};
}

/** What must be read for the page and for the tree's open rows. */
export function pendingNeedsOf(state: State): PendingNeed[] {
	const shown = shownPageOf(state);
	const page = shown?.project.isPartial && {...shown, need: needOfView(shown.project, shown.view, state.showsPrivate)};
	return [...openNodesIn(treeRowsOf(state)), ...(page ? [page] : [])].flatMap(({project, need}) =>
		need ? {project, need} : [],
	);
}
