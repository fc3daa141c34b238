import type {Api} from '../../model/api.js';
import {basesOf, headOf, overriddenMembersOf, overridersOf, subclassesOf} from '../../model/inheritance.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isType} from '../../model/traits.js';
import {targetOf} from '../../render/terminal/links.js';
import {byName} from '../../render/terminal/symbol/relations.js';
import {counted} from '../../render/terminal/text/counted.js';
import {spaces, span} from '../../render/terminal/text/line.js';
import {listedReferences} from '../../render/terminal/views/references.js';
import {choiceOf} from '../state/choices.js';
import {contextOf, currentSymbol} from '../state/current-page.js';
import {type Choice, type State, setNotice} from '../state/state.js';
import {followOrPick, toggleView} from './navigation.js';

/** Where `x` or `b` can lead from a symbol. */
type Relatives = {
	symbols: ApiSymbol[];
	/** Bases in other packages. */
	outside: {name: string; choice: Choice}[];
	/** What one of them is called. */
	noun: string;
	whyNone: string;
};

/** Finds the relatives in one direction. */
export type Direction = (api: Api, symbol: ApiSymbol) => Relatives;

/** Toward subclasses and overrides. */
export const down: Direction = (api, symbol) => {
	const label = api.labelOf(symbol);
	if (isMember(symbol)) {
		return {symbols: overridersOf(api, symbol), outside: [], noun: 'override', whyNone: `Nothing overrides ${label}.`};
	}
	const noun = symbol.kind === 'class' ? 'subclass' : 'subtype';
	return {symbols: subclassesOf(api, symbol).toSorted(byName), outside: [], noun, whyNone: `Nothing extends ${label}.`};
};

function outsideBasesOf(symbol: ApiSymbol): Relatives['outside'] {
	return [...(symbol.extends ?? []), ...(symbol.implements ?? [])].flatMap(type => {
		const link = headOf(type);
		const target = link && targetOf(link, symbol.file);
		if (!link || !target || target.kind === 'symbol') return [];
		const place = link.external?.module ?? (link.builtIn ? 'built in' : 'web');
		return {name: link.name, choice: {name: [spaces(2), span(link.name)], place, target}};
	});
}

/** Toward bases and overridden members. */
export const up: Direction = (api, symbol) => {
	const label = api.labelOf(symbol);
	if (isMember(symbol)) {
		return {
			symbols: overriddenMembersOf(api, symbol),
			outside: [],
			noun: 'base',
			whyNone: `${label} overrides nothing.`,
		};
	}
	const [unknown] = symbol.extends ?? [];
	const whyNone = unknown ? `Its base, ${unknown.text}, is not in these sources.` : `${label} extends nothing.`;
	return {symbols: basesOf(api, symbol), outside: outsideBasesOf(symbol), noun: 'base', whyNone};
};

/** The page's symbol as inheritance sees it: a constructor stands for its class. */
function inheritingSymbol(state: State): ApiSymbol | undefined {
	const symbol = currentSymbol(state);
	return symbol?.kind === 'constructor' ? state.place.project.api.parentOf(symbol) : symbol;
}

/** Goes to the one relative in a direction, or offers the several. */
export function goToRelative(state: State, direction: Direction): State {
	const {api} = state.place.project;
	const symbol = inheritingSymbol(state);
	if (!symbol) return setNotice(state, 'Go to a class or a member first.');
	const {symbols, outside, noun, whyNone} = direction(api, symbol);
	const choices = [...symbols.map(each => choiceOf(api, each)), ...outside.map(({choice}) => choice)];
	if (choices.length === 0) return setNotice(state, whyNone);
	return followOrPick(state, `${counted(choices.length, noun)} of ${api.labelOf(symbol)}`, choices);
}

/** For the footer: the name of the one relative, or how many there are. */
export function relativesHint(state: State, direction: Direction): string | undefined {
	const {api} = state.place.project;
	const symbol = inheritingSymbol(state);
	if (!symbol) return undefined;
	const {symbols, outside, noun} = direction(api, symbol);
	const names = [
		...symbols.map(each => ((isMember(each) && api.parentOf(each)) || each).name),
		...outside.map(({name}) => name),
	];
	return names.length > 1 ? counted(names.length, noun) : names[0] && `${noun} ${names[0]}`;
}

/** The type that the page is about, or whose member it is about. */
function currentType(state: State): ApiSymbol | undefined {
	const symbol = currentSymbol(state);
	return symbol && isMember(symbol) ? state.place.project.api.parentOf(symbol) : symbol;
}

/** Whether the page's type has any base or subclass. */
export function hasHierarchy(state: State): boolean {
	const type = currentType(state);
	if (!type) return false;
	return Boolean(type.extends?.length || type.implements?.length || subclassesOf(state.place.project.api, type).length);
}

/** Shows the hierarchy around the page's type. */
export function showHierarchy(state: State): State {
	const symbol = inheritingSymbol(state);
	const type = currentType(state);
	if (!symbol || !type) return setNotice(state, 'Go to a class or an interface first.');
	if (hasHierarchy(state)) return toggleView(state, {kind: 'hierarchy', id: symbol.id});
	return setNotice(
		state,
		isType(type) ? `${type.name} has no base and no subclasses.` : `A ${type.kind} has no hierarchy.`,
	);
}

/** Shows what refers to the page's symbol. */
export function showReferences(state: State): State {
	const symbol = inheritingSymbol(state);
	if (!symbol) return setNotice(state, 'Go to a symbol first.');
	const isShown = state.place.view.kind === 'references';
	if (isShown || listedReferences(symbol, contextOf(state)).length > 0)
		return toggleView(state, {kind: 'references', id: symbol.id});
	return setNotice(state, `No signature or comment mentions ${state.place.project.api.labelOf(symbol)}.`);
}
