import {groupBy} from '../../model/grouping.js';
import {ensured} from './context.js';
import {
	copyOf,
	type DocProperty,
	type DocSymbol,
	fullNameOf,
	globalScope,
	type IncludedDocument,
	ownerOf,
} from './symbol.js';

/** A class, named in full, with its own and its borrowed members. */
export type ClassSymbol = DocSymbol & {
	staticMethods: DocSymbol[];
	staticProperties: DocSymbol[];
	instanceMethods: DocSymbol[];
	instanceProperties: (DocSymbol | DocProperty)[];
};

/** A namespace, named in full. Its `properties` hold its members that are not functions, too. */
export type NamespaceSymbol = DocSymbol & {methods: DocSymbol[]};

const isMember = (symbol: DocSymbol): boolean => !symbol.isConstructor && !symbol.isNamespace;
const isMethod = (symbol: DocSymbol): boolean => symbol.isFunction;
const isProperty = (symbol: DocSymbol): boolean => !symbol.isFunction;

/** The symbols that were read, by owner. */
export class Tree {
	/** By the owner's name. A class or namespace with no owner stands under its own name, and the rest under `global`. */
	symbols: Record<string, DocSymbol[]> = {[globalScope]: []};

	/** What `getClasses` returns. */
	get classes(): ClassSymbol[] {
		return this.getClasses();
	}

	/** What `getNamespaces` returns. */
	get namespaces(): NamespaceSymbol[] {
		return this.getNamespaces();
	}

	get #all(): DocSymbol[] {
		return Object.values(this.symbols).flat();
	}

	/** The list under a name, which is started if it is new. */
	_addSymbol(name: string): DocSymbol[] {
		return ensured(this.symbols, name, []);
	}

	/** The list under a name, which is started if it is new. */
	getSymbol(name: string): DocSymbol[] {
		return this._addSymbol(name);
	}

	/** Whether there is a list under this name. */
	hasSymbol(name: string): boolean {
		return Object.hasOwn(this.symbols, name);
	}

	/** Files a symbol under its owner. */
	addSymbol(symbol: DocSymbol): void {
		symbol.fullName ||= fullNameOf(symbol);
		const cut = symbol.fullName.lastIndexOf('.');
		const owner = ownerOf(symbol) ?? (cut > 0 && symbol.fullName !== symbol.name ? symbol.fullName.slice(0, cut) : '');
		this.getSymbol(owner || (isMember(symbol) ? globalScope : symbol.name)).push(symbol);
	}

	/** The functions and properties of an owner such as `shapes` or `shapes.Circle.prototype`. */
	getMembers(path: string): DocSymbol[] {
		return this.#listed(path).filter(symbol => isMember(symbol) && symbol.name !== '');
	}

	/** Every class, with its members sorted into four lists. */
	getClasses(): ClassSymbol[] {
		const classes = this.#all.filter(symbol => symbol.isConstructor);
		const namesakes = groupBy(classes, symbol => symbol.fullName);
		return classes.map(symbol => {
			const name = symbol.fullName;
			const others = namesakes.get(name)?.filter(other => other.file !== symbol.file) ?? [];
			const isOwn = (member: DocSymbol): boolean => !others.some(other => other.file === member.file);
			const statics = [...this.getMembers(name).filter(isOwn), ...this.#borrowedBy(symbol, true)];
			const instance = [...this.getMembers(`${name}.prototype`).filter(isOwn), ...this.#borrowedBy(symbol, false)];
			return copyOf(symbol, {
				name,
				staticMethods: statics.filter(isMethod),
				staticProperties: statics.filter(isProperty),
				instanceMethods: instance.filter(isMethod),
				instanceProperties: [...instance.filter(isProperty), ...symbol.properties],
			});
		});
	}

	/** Every namespace, with its `methods` and `properties`. */
	getNamespaces(): NamespaceSymbol[] {
		return this.#all
			.filter(symbol => symbol.isNamespace)
			.map(symbol => {
				const members = [...this.getMembers(symbol.fullName), ...this.#borrowedBy(symbol, true)];
				const properties = [...symbol.properties, ...members.filter(isProperty)];
				return copyOf(symbol, {name: symbol.fullName, properties, methods: members.filter(isMethod)});
			});
	}

	/** The symbols that have a `@header`. */
	getHeaders(): DocSymbol[] {
		return this.#all.filter(symbol => symbol.header);
	}

	/** The symbols that have a `@footer`. */
	getFooters(): DocSymbol[] {
		return this.#all.filter(symbol => symbol.footer);
	}

	/** The first `@projectName`. */
	getProjectName(): string | undefined {
		return this.#all.find(symbol => symbol.projectName)?.projectName;
	}

	/** The first `@github`. */
	getGitHub(): string | undefined {
		return this.#all.find(symbol => symbol.github)?.github;
	}

	/** Every `@includeDoc`. */
	getIncludedDocs(): IncludedDocument[] {
		return this.#all.flatMap(symbol => symbol.includedDocs);
	}

	/** What `-f tree` prints. */
	toJSON(): object {
		const {namespaces, classes} = this;
		return {
			namespaces,
			classes,
			headers: this.getHeaders(),
			footers: this.getFooters(),
			projectName: this.getProjectName(),
		};
	}

	#listed(name: string): DocSymbol[] {
		return this.hasSymbol(name) ? this.getSymbol(name) : [];
	}

	#borrowedBy(borrower: DocSymbol, isStatic: boolean): DocSymbol[] {
		const memberof = isStatic ? borrower.fullName : `${borrower.fullName}.prototype`;
		return borrower.borrows
			.filter(borrowing => borrowing.isStatic === isStatic)
			.flatMap(({borrows, as: name}) => {
				const original = this.#listed(borrows.memberof || globalScope).find(symbol => symbol.name === borrows.name);
				return original ? copyOf(original, {name, memberof, isStatic, fullName: `${memberof}.${name}`}) : [];
			});
	}
}
