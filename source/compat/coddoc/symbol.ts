/** A parameter. `name` is an object, as it is in coddoc. */
export type DocParam = {
	name: {name: string; optional?: boolean; defaultValue?: string};
	types?: string[];
	description?: string;
};

/** A return value or an exception. */
export type TypedNote = {types: string[]; description: string};

/** One `@property`. `code` is its default value. */
export type DocProperty = {name: string; type: string[]; code?: string; description: string; isStatic: boolean};

/** One `@borrows`. */
export type Borrowing = {borrows: {memberof: string | null; name: string}; as: string; isStatic: boolean};

/** A header, a footer or an included document. `location` starts from `file`. */
export type IncludedDocument = {
	content?: string;
	location?: string;
	file?: string;
	docName?: string;
	compile?: boolean;
};

/** What a code handler says of the code after a comment. Every field is copied to the symbol. */
export type CodeObject = Partial<DocSymbol>;

/** It is each symbol's own property, because JSON and Handlebars pass over those of a prototype. */
const fullNameAlias: PropertyDescriptor & ThisType<DocSymbol> = {
	enumerable: true,
	get() {
		return this.fullName;
	},
	set(name: string) {
		this.fullName = name;
	},
};

/** A comment and its code. Handlers may add fields of their own. */
export class DocSymbol {
	[extra: string]: unknown;

	name = '';
	/** The owner's dotted name, ending in `.prototype` for an instance member. Empty at the top level. */
	memberof: string | null = '';
	/** As `@type` gives it, or else `function`, `property` or `declaration`. */
	type: string | null = null;
	description = '';
	/** Relative to the directory that was read. */
	file = '';
	/** A function's source or a property's value. */
	code: string | null = null;
	codeObject: CodeObject | null = null;
	isFunction = false;
	isConstructor = false;
	isNamespace = false;
	isConstant = false;
	isPrivate = false;
	isProtected = false;
	isStatic = false;
	/** Keeps the symbol out of the tree. */
	ignore = false;
	/** Keeps `code` empty. */
	ignoreCode = false;
	tags: {tag: string; props: Record<string, unknown>}[] = [];
	params: DocParam[] = [];
	returns: TypedNote[] = [];
	throws: TypedNote[] = [];
	properties: DocProperty[] = [];
	examples: {code: string}[] = [];
	see: {description: string}[] = [];
	augments: {augments: string}[] = [];
	borrows: Borrowing[] = [];
	includedDocs: IncludedDocument[] = [];
	/** `memberof` and `name` together. */
	fullName = '';
	/** `fullName`, as coddoc's manual spells it. */
	declare fullname: string;
	declare lends?: string;
	declare projectName?: string;
	declare github?: string;
	declare header?: IncludedDocument;
	declare footer?: IncludedDocument;

	/** @param options Values for the fields above. Other keys are passed over. */
	constructor(options: Partial<DocSymbol> = {}) {
		Object.defineProperty(this, 'fullname', fullNameAlias);
		for (const [key, value] of Object.entries(options)) {
			if (Object.hasOwn(this, key)) this[key] = value;
		}
		this.fullName ||= fullNameOf(this);
	}
}

/** The scope of what has no owner. */
export const globalScope = 'global';

/** The symbol's owner, or nothing at the top level. */
export const ownerOf = ({memberof}: Pick<DocSymbol, 'memberof'>): string | undefined =>
	memberof && memberof !== globalScope ? memberof : undefined;

/** The symbol's name after its owner's. */
export const fullNameOf = (symbol: Pick<DocSymbol, 'memberof' | 'name'>): string =>
	[ownerOf(symbol), symbol.name].filter(Boolean).join('.');

/** Whether the members of this owner belong to it rather than to its instances. */
export const isStaticIn = (memberof: string | null): boolean =>
	ownerOf({memberof}) !== undefined && !memberof?.endsWith('.prototype');

/** The symbol with other values for some fields. Its lists are shared. */
export const copyOf = <Changes extends object>(symbol: DocSymbol, changes: Changes): DocSymbol & Changes =>
	Object.assign(new DocSymbol(), symbol, changes);
