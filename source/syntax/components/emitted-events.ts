import {countWhile} from '../lines.js';
import type {Component} from './component.js';

/** A call whose first argument is a plain string. HTML comments are matched too, so that calls in them are passed over. */
const calls = /<!--.*?(?:-->|$)|(?<![\w$])(?:this\.)?([\w$]+)\(\s*(['"`])([^'"`$\s]+)\2\s*[,)]/gs;

/** Adds the events that calls such as `dispatch('close')` send, in the scripts or in the markup. */
export function readEmittedEvents(component: Component, source: string, emitters: string[]): void {
	const comments = component.reader.comments.all;
	for (const {0: call, 1: callee = '', 3: name, index: start} of source.matchAll(calls)) {
		const isCommentedOut = start < (comments[countWhile(comments, each => each.start <= start) - 1]?.end ?? 0);
		if (!name || !emitters.includes(callee) || isCommentedOut) continue;
		component.add(component.events, name, {start, end: start + call.length});
	}
}
