// The keys that go from a symbol to those related to it: x, b, t, r and u.

import type {Question} from '../../checker/question.js';
import {counted} from '../../document/counted.js';
import {targetOf} from '../../document/links.js';
import {listedReferences} from '../../document/pages/references.js';
import {byName} from '../../document/symbol/relations.js';
import type {SymbolGraph} from '../../model/api.js';
import {basesOf, headOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isType} from '../../model/traits.js';
import {groupOf, hasUnloadedRelatives} from '../../project/dependencies/inheritance.js';
import {isSamePackage} from '../../project/dependencies/open-packages.js';
import {questionFor} from '../../project/types/symbol-questions.js';
import {spaces, span} from '../../render/terminal/text/line.js';
import {ownFolderOf} from '../effects/uses.js';
import {type Choice, choiceOf} from '../search/choice.js';
import {contextOf} from '../state/current-page.js';
import {type State, setNotice} from '../state/state.js';
import {type ProjectSymbol, subjectIn} from '../state/subject.js';
import {followOrPick, goBack, jump, prepareAndRetry, toggleView} from './navigation.js';

/** Where `x` or `b` can lead from a symbol. */
type Relatives = {
	symbols: ApiSymbol[];
	/** Bases in packages that are not loaded, and built-in ones. */
	unloaded?: {name: string; choice: Choice}[];
	/** What one of them is called. */
	noun: string;
	whyNone: string;
};

/** Finds the relatives in one direction, in all the packages that are loaded. */
export type Direction = (graph: SymbolGraph, subject: ProjectSymbol) => Relatives;

/** Toward subclasses and overrides. */
export const down: Direction = (graph, {project, symbol}) => {
	const label = project.api.labelOf(symbol);
	if (isMember(symbol))
		return {symbols: overridersOf(graph, symbol), noun: 'override', whyNone: `Nothing overrides ${label}.`};
	const noun = symbol.kind === 'class' ? 'subclass' : 'subtype';
	return {symbols: subclassesOf(graph, symbol).toSorted(byName), noun, whyNone: `Nothing extends ${label}.`};
};

function unloadedBasesOf(graph: SymbolGraph, {project, symbol}: ProjectSymbol): Relatives['unloaded'] {
	return [...(symbol.extends ?? []), ...(symbol.implements ?? [])].flatMap(type => {
		const link = headOf(type);
		const target = link && !graph.targetOf(link, symbol) && targetOf(link, symbol.file);
		if (!link || !target || target.kind === 'symbol') return [];
		const place = link.external?.module ?? (link.builtIn ? 'built in' : 'web');
		return {name: link.name, choice: {name: [spaces(2), span(link.name)], place, target, project}};
	});
}

/** Toward bases and overridden members. */
export const up: Direction = (graph, subject) => {
	const {project, symbol} = subject;
	const label = project.api.labelOf(symbol);
	if (isMember(symbol))
		return {symbols: overriddenMembersOf(graph, symbol), noun: 'base', whyNone: `${label} overrides nothing.`};
	const [unknown] = symbol.extends ?? [];
	const whyNone = unknown ? `Its base, ${unknown.text}, is not in these sources.` : `${label} extends nothing.`;
	return {symbols: basesOf(graph, symbol), unloaded: unloadedBasesOf(graph, subject), noun: 'base', whyNone};
};

/** The page's symbol as inheritance sees it: a constructor stands for its class. */
function inheritingSubject(state: State): ProjectSymbol | undefined {
	const subject = subjectIn(state);
	const owner = subject?.symbol.kind === 'constructor' && subject.project.api.parentOf(subject.symbol);
	return subject && owner ? {...subject, symbol: owner} : subject;
}

/** Makes a key's action that runs once the page's symbol and its relatives are loaded. */
function withSubject(hint: string, act: (state: State, subject: ProjectSymbol) => State) {
	return (state: State, key: string): State => {
		const subject = inheritingSubject(state);
		const isReady = subject
			? !subject.project.isPartial && !hasUnloadedRelatives(subject.project, subject.symbol)
			: !(state.place.view.kind === 'expression');
		if (!isReady && !state.isRetry) return prepareAndRetry(state, key, 'subject');
		if (subject) return act(state, subject);
		return setNotice(
			state,
			state.place.view.kind === 'expression' ? 'This has no declaration of its own in any package.' : hint,
		);
	};
}

const stillReading = ({project}: ProjectSymbol): string =>
	project.isPartial ? ` Still reading ${project.name}: there may be more.` : '';

/** Makes the action that goes to the one relative in a direction, or offers the several. */
export const goToRelative = (direction: Direction) =>
	withSubject('Go to a class or a member first.', (state, subject) => {
		const {project, symbol} = subject;
		const {graph, projectOf} = groupOf(project);
		const {symbols, unloaded = [], noun, whyNone} = direction(graph, subject);
		const loaded = symbols.map(each => {
			const owner = projectOf(each) ?? project;
			return choiceOf(owner, each, !isSamePackage(owner, project));
		});
		const choices = [...loaded, ...unloaded.map(({choice}) => choice)];
		const caveat = direction === down ? stillReading(subject) : '';
		if (choices.length === 0) return setNotice(state, whyNone + caveat);
		const title = `${counted(choices.length, noun)} of ${project.api.labelOf(symbol)}`;
		return followOrPick(caveat ? setNotice(state, caveat.trim()) : state, title, choices);
	});

/** For the footer: the name of the one relative, or how many there are. */
export function relativesHint(state: State, direction: Direction): string | undefined {
	const subject = inheritingSubject(state);
	if (!subject) return undefined;
	const {graph} = groupOf(subject.project);
	const {symbols, unloaded = [], noun} = direction(graph, subject);
	const names = [
		...symbols.map(each => ((isMember(each) && graph.parentOf(each)) || each).name),
		...unloaded.map(({name}) => name),
	];
	return names.length > 1 ? counted(names.length, noun) : names[0] && `${noun} ${names[0]}`;
}

/** The type that a symbol is, or is a member of. */
const typeOf = ({project, symbol}: ProjectSymbol): ApiSymbol =>
	(isMember(symbol) && project.api.parentOf(symbol)) || symbol;

/** Whether the page's type has any base or subclass. */
export function hasHierarchy(state: State): boolean {
	const subject = subjectIn(state);
	if (!subject) return false;
	const type = typeOf(subject);
	return Boolean(
		type.extends?.length || type.implements?.length || subclassesOf(groupOf(subject.project).graph, type).length,
	);
}

/** Shows the hierarchy around the page's type. */
export const showHierarchy = withSubject('Go to a class or an interface first.', (state, subject) => {
	if (hasHierarchy(state)) return toggleView(state, {kind: 'hierarchy', id: subject.symbol.id}, subject.project);
	const type = typeOf(subject);
	return setNotice(
		state,
		isType(type)
			? `${type.name} has no base and no subclasses.${stillReading(subject)}`
			: `A ${type.kind} has no hierarchy.`,
	);
});

/** Shows the signatures and comments that mention the page's symbol. */
export const showReferences = withSubject('Go to a symbol first.', (state, {project, symbol}) => {
	const isListed =
		state.place.view.kind === 'references' ||
		project.isPartial ||
		listedReferences(symbol, {...contextOf(state), project}).length > 0;
	if (isListed) return toggleView(state, {kind: 'references', id: symbol.id}, project);
	return setNotice(
		state,
		`No signature or comment mentions ${project.api.labelOf(symbol)}. Press u for its uses in code.`,
	);
});

/** Shows where the user's own code uses the page's symbol, whichever package declares it. */
export function showUses(state: State): State {
	const {view} = state.place;
	if (view.kind === 'uses') return goBack(state);
	const show = (question: Question, label: string): State =>
		jump(state, {kind: 'uses', question, label, root: ownFolderOf(state.home)});
	if (view.kind === 'expression') return show(view.question, view.label);
	const subject = inheritingSubject(state);
	if (!subject) return setNotice(state, 'Go to a symbol to see where it is used.');
	const question = questionFor(subject.project, subject.symbol);
	const label = subject.project.api.labelOf(subject.symbol);
	if (!question) return setNotice(state, `Only a comment declares ${label}, so its uses cannot be found.`);
	return show(question, label);
}
