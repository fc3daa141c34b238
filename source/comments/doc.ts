import type {Annotation, DraftParam, DraftTypeParameter} from '../declarations/facts.js';
import type {SymbolNotes} from '../plugins/plugin.js';

/** What a comment, or one part of a comment, says about one symbol. */
export type Doc = SymbolNotes & {
	line: number;
	tags: Annotation[];
	params: DraftParam[];
	properties: DraftParam[];
	typeParameters: DraftTypeParameter[];
	extends: string[];
	implements: string[];
	returns?: {type?: string; description: string};
	value?: string;
	/** What follows `@class` and its kin: a name or prose, which only the code can settle. */
	heading?: {name: string; text: string; whole: string};
	/** From `@alias`: the name that it is known by. */
	alias?: string;
	/** From `@classdesc`, after which `description` is the constructor's. */
	classDescription?: string;
	scope?: 'static' | 'instance' | 'inner' | 'global';
	lends?: string;
	/** The class that `@constructs` names. */
	constructs?: string;
	isIgnored?: boolean;
	isOverload?: boolean;
	/** It is a lone `@property`, whose dotted name starts at its class. */
	isField?: boolean;
	/** In short form, how many docs the file has started before it. */
	rank?: number;
	/** It describes its file. */
	isHeader?: boolean;
	/** It is written in short form, where a name is taken as it stands and always wins over the code's. */
	isShort?: boolean;
};

/** A doc that says nothing yet. */
export function emptyDoc(line: number, description = ''): Doc {
	return {
		line,
		description,
		modifiers: [],
		custom: {},
		tags: [],
		params: [],
		properties: [],
		typeParameters: [],
		extends: [],
		implements: [],
	};
}

/** The paragraphs that are not empty, as one text. */
export const joinTexts = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join('\n\n');
