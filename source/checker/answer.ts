import type {Link, Param, Signature, SymbolKind, Tag, TypeLink, TypeParameter} from '../model/symbol.js';
import type {DeclarationPlace} from './question.js';

/** A declaration that the checker found. */
export type CheckedDeclaration = DeclarationPlace & {
	endLine: number;
	/** The id of the model's symbol for it. The store sets it where the project has one. */
	target?: string;
	/** The installed package that holds the file. */
	package?: string;
	/** Set in TypeScript's own libraries and in Node's types. */
	builtIn?: true;
};

/** A name in a type. A built-in has a `url`. Without that or a `target`, `questionAt(declaration)` gives its page. */
export type CheckedLink = TypeLink & {declaration?: CheckedDeclaration};

/** A type with its type arguments put in, printed to be read. It can be used wherever the model's `Type` can. */
export type CheckedType = {
	text: string;
	links: CheckedLink[];
	/** Set where no type is written in the code or its comment, so that this one was worked out from the code. */
	inferred?: true;
};

/** A parameter. `fields` are set where it is an object: a component's props are those of its first parameter. */
export type CheckedParam = Omit<Param, 'type'> & {type?: CheckedType; fields?: Member[]};

/** One overload. It can be used wherever the model's `Signature` can. */
export type CheckedSignature = Omit<Signature, 'params' | 'returns'> & {
	params: CheckedParam[];
	/** For a promise of an object, `fields` are those of the object, and `awaited` is set. */
	returns?: {type?: CheckedType; description: string; fields?: Member[]; awaited?: true};
	declaration?: CheckedDeclaration;
};

/** The class, interface or alias in which a member is written. */
export type Owner = {
	name: string;
	/** Absent for the platform. */
	declaration?: CheckedDeclaration;
	/** Set for the long lists that a page folds: built-in types, Node's, and the DOM attributes of a framework. */
	platform?: true;
};

/**
 * A member or a field. The fields that `ApiSymbol` also has mean the same here. In a list, a member of the platform has
 * only its name, kind and owner; a step to it gives the rest.
 */
export type Member = {
	name: string;
	kind: SymbolKind;
	description: string;
	/** Of `static`, `optional`, `readonly`, `protected`, `abstract`, `async` and `deprecated`. */
	modifiers: string[];
	tags: Tag[];
	/** Absent for a method, a function, a class, an interface and a namespace. */
	type?: CheckedType;
	/** The default from a `@default` tag or a destructuring pattern, or the value of an enum's member. */
	value?: string;
	/** For a method or a function. In a list of members it has only the plainest overload, without fields. */
	signatures?: CheckedSignature[];
	/** The number of overloads, where `signatures` leaves some out. */
	overloads?: number;
	/** Absent for a member that a mapped type makes up, as in `Record<'a' | 'b', number>`. */
	declaration?: CheckedDeclaration;
	/** Absent for a member of a type or an object that has no name. */
	owner?: Owner;
};

/** One alternative of a union. */
export type UnionChoice = {type: CheckedType; description: string; fields?: Member[]};

/**
 * All that a page says of what a question leads to. `signatures` holds every overload of whatever can be called, the
 * plainest first and without the internal ones. For a call, `name` is empty and `type` is the result. For an alias,
 * `type` is what it works out to.
 */
export type Answer = Member & {
	typeParameters?: TypeParameter[];
	/** The overloads of `new`. */
	constructors?: CheckedSignature[];
	/** What an editor offers after a dot: for a class both sides, with `static` set; for a module its exports. */
	members: Member[];
	/** Such as `[key: string]: number`. */
	indexes?: {name: string; key: CheckedType; type: CheckedType; description: string}[];
	/** For a union. `members` then has what all the choices share. */
	choices?: UnionChoice[];
	/** Set for a component, whose props are the `fields` of the first parameter of its first signature. */
	isComponent?: true;
	/** For a class or an interface: its direct base types. */
	extends?: CheckedType[];
	/** Where the `{@link}`s in its description lead, by name as written. */
	links?: (Link & {declaration?: CheckedDeclaration})[];
};

/** Why there is no answer. */
export type Failure = {
	/** `not-found` is about the question. The others are about the checker, which the next question starts again. */
	cause: 'not-found' | 'unavailable' | 'crashed' | 'time' | 'memory';
	/** For people, as a clause: `the type checker took more than 20 s`. */
	reason: string;
	/** With `not-found`: the index of the step that could not be taken, or -1 for the start. */
	step?: number;
	/** With `not-found`: the names that could have stood at that step. */
	names?: string[];
};

/** What comes of a question: one of the two is set. */
export type Outcome<Value = Answer> = {answer: Value; failure?: undefined} | {answer?: undefined; failure: Failure};

/** One place where the project's own code uses something. */
export type Use = {
	/** Absolute. */
	file: string;
	line: number;
	/** The whole line. */
	text: string;
	/** Where the name begins and ends in `text`. */
	start: number;
	end: number;
};
