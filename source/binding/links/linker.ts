import {maxTypeDepth} from '../../comments/types/parse-type.js';
import {namesInType, type TypeName} from '../../comments/types/type-names.js';
import type {Link, Type, TypeLink} from '../../model/symbol.js';
import {type Entity, isEntity} from '../entity.js';
import {locationOf, type Report} from '../report.js';
import type {NameResolver, Resolution, Site} from './name-resolver.js';
import type {ReferenceResolver} from './references.js';

/** Where a type or a link is written, and the type parameters in scope there. */
export type LinkContext = Site & {
	line: number;
	/** The names of the type parameters in scope. */
	typeParameters: ReadonlySet<string>;
	/** Set where an unresolved name deserves no warning, as in an unknown tag. */
	isQuiet?: boolean;
};

const webAddress = /^(?:https?:\/\/|mailto:)/i;
const maxCandidatesNamed = 3;

function describePlaces(candidates: Entity[]): string {
	const places = candidates
		.slice(0, maxCandidatesNamed)
		.map(({firstDraft: {scope, line}}) => `${scope.facts.file}:${line}`);
	const others = candidates.length - places.length;
	return places.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

/** Makes the model's types and links, and reports the names that lead nowhere. */
export class Linker {
	readonly #resolver: NameResolver;
	readonly #references: ReferenceResolver;
	readonly #ids: ReadonlyMap<Entity, string>;
	readonly #report: Report;
	/** A large project writes the same few types again and again. */
	readonly #namesByType = new Map<string, TypeName[] | undefined>();

	constructor(resolver: NameResolver, references: ReferenceResolver, ids: ReadonlyMap<Entity, string>, report: Report) {
		this.#resolver = resolver;
		this.#references = references;
		this.#ids = ids;
		this.#report = report;
	}

	/** The type with each of its names linked. */
	type(text: string, context: LinkContext): Type {
		const names = this.#namesIn(text);
		if (!names) this.#warn(context, 'too-deep', `a type nested more than ${maxTypeDepth} levels deep was not linked`);
		const links: TypeLink[] = [];
		for (const each of names ?? []) {
			if (context.typeParameters.has(each.name)) continue;
			const link = {name: each.name, start: each.start};
			const resolution = this.#resolver.resolveType(each, context);
			// `typeof` may name a parameter or a local, which is not a symbol.
			links.push(this.#complete(link, resolution, 'type', each.isValue ? {...context, isQuiet: true} : context));
		}
		return {text, links};
	}

	/** Where a `{@link}`, a text mark or a `@see` leads. */
	link(name: string, context: LinkContext): Link {
		if (webAddress.test(name)) return {name, url: name};
		const imported = name.startsWith('import(') ? this.#namesIn(name)?.[0] : undefined;
		if (imported) return this.#complete({name}, this.#resolver.resolveType(imported, context), 'link', context);
		const resolution = context.typeParameters.has(name) ? undefined : this.#references.resolve(name, context);
		return resolution ? this.#complete({name}, resolution, 'link', context) : {name};
	}

	#namesIn(type: string): TypeName[] | undefined {
		const known = this.#namesByType.get(type);
		if (known) return known;
		const names = namesInType(type);
		this.#namesByType.set(type, names);
		return names;
	}

	#complete<Named extends Link>(link: Named, resolution: Resolution, what: string, context: LinkContext): Named {
		const {referents, url, cause} = resolution;
		const only = referents[0];
		if (url) {
			link.url = url;
			link.builtIn = true;
		} else if (!only) {
			this.#warn(context, `unresolved-${what}`, `unresolved ${what} "${link.name}"${cause ? `: ${cause}` : ''}`);
		} else if (referents.length > 1) {
			const places = describePlaces(referents.filter(isEntity));
			this.#warn(context, 'ambiguous-name', `ambiguous name "${link.name}": ${places}`);
		} else if (!isEntity(only)) {
			link.external = only;
		} else if (this.#ids.has(only)) {
			link.target = this.#ids.get(only);
		}
		return link;
	}

	#warn(context: LinkContext, code: string, message: string): void {
		if (!context.isQuiet) this.#report.warn(locationOf(context), code, message);
	}
}
