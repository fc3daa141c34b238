import type {FileFacts} from '../annotations/facts.js';
import {bind} from '../binding/bind.js';
import type {Input} from '../input/input.js';
import type {Model} from '../model/symbol.js';

/** A model and the ids of its entry modules, as plain data. */
export type Linked = {model: Model; entries: string[]};

/** Binds the files' facts. */
export function link(input: Input, facts: FileFacts[], options: Parameters<typeof bind>[1]): Linked {
	const {model, moduleOf} = bind(facts, options);
	return {model, entries: input.entryFiles.flatMap(file => moduleOf.get(file) ?? [])};
}
