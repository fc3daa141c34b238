import type {SymbolKind, Tag} from '../model/symbol.js';
import type {CodeParam, CodeTypeParameter} from '../syntax/file-syntax.js';

/** One `@annotation {Type} name text`, with its type still plain text. */
export type Annotation = Omit<Tag, 'type' | 'content' | 'file'> & {type?: string};

/** A parameter, with its type still plain text. */
export type DraftParam = Omit<CodeParam, 'pattern' | 'comments'> & {name: string; description: string};

/** A type parameter, with its types still plain text. */
export type DraftTypeParameter = CodeTypeParameter & {description?: string};

/** What a comment has said of its symbol so far. A tag handler may change any of it. */
export type SymbolNotes = {
	/** A name or a namepath such as `Shape#area`. */
	name?: string;
	kind?: SymbolKind;
	/** The owner's namepath. */
	memberOf?: string;
	description: string;
	modifiers: string[];
	/** A type expression. */
	type?: string;
	/** Ends up in the symbol's `custom`, and on its page. Values must survive JSON. */
	custom: Record<string, unknown>;
};

/** What a comment, or one part of a comment, says about one symbol. */
export type Doc = SymbolNotes & {
	line: number;
	/** The index of the comment that it comes from. */
	comment?: number;
	/** Only the prose before its first tag. `description` may also have text from tags. */
	opening: string;
	tags: Annotation[];
	params: DraftParam[];
	properties: DraftParam[];
	typeParameters: DraftTypeParameter[];
	extends: string[];
	implements: string[];
	returns?: {type?: string; description: string};
	value?: string;
	/** What follows a tag such as `@class`. Whether that is a name or prose depends on the code. */
	heading?: {name: string; text: string; whole: string};
	/** The name that `@alias` gives. */
	alias?: string;
	/** From `@classdesc`, after which `description` is the constructor's. */
	classDescription?: string;
	scope?: 'static' | 'instance' | 'inner' | 'global';
	lends?: string;
	/** The class that `@constructs` names. */
	constructs?: string;
	isIgnored?: boolean;
	isOverload?: boolean;
	hidesConstructor?: boolean;
	/** Set on an event or an attribute that the block about another symbol lists. */
	isListed?: boolean;
	/** Set on a lone `@property`, whose dotted name starts at its class. */
	isField?: boolean;
	/** In short form, how many docs the file has started before it. */
	order?: number;
	/** Set when it describes its file. */
	isHeader?: boolean;
	/** Set in short form, where a name is never split into a path, and always wins over the code's. */
	isShort?: boolean;
};

/** An empty doc. */
export function emptyDoc(line: number, description = ''): Doc {
	return {
		// The common optional fields are listed too, so that most docs have one shape, which V8 reads faster.
		comment: undefined,
		kind: undefined,
		type: undefined,
		value: undefined,
		returns: undefined,
		line,
		description,
		opening: description,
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
