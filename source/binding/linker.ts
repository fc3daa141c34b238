import {maxTypeDepth, namesInType, type TypeName} from '../comments/types/type-names.js';
import {reshapers} from '../model/inheritance.js';
import type {Link, Type, TypeLink} from '../model/symbol.js';
import {type Entity, isEntity} from './entity.js';
import type {Report} from './report.js';
import type {Resolution, Resolver, Site} from './resolution.js';

/** Where a type or a link is written. */
export type Mention = Site & {
	line: number;
	/** The type parameters in force there. */
	typeParameters: ReadonlySet<string>;
	/** Set where a name that leads nowhere is no fault, as in an unknown tag. */
	isQuiet?: boolean;
};

const webAddress = /^(?:https?:\/\/|mailto:)/i;
/** A page of the project's own site, such as `guide/setup.md`, which docwalk cannot check. */
const sitePath = /^(?!module:)[^#]*\/|\.(?:md|html?)(?:#|$)/i;
const mostCandidates = 3;

/** The name without a parameter list, or TSDoc's mark of a global. */
const bareName = (name: string): string =>
	name.slice(name.startsWith('!') ? 1 : 0, name.endsWith(')') ? name.indexOf('(') : undefined);

function placesOf(candidates: Entity[]): string {
	const places = candidates
		.slice(0, mostCandidates)
		.map(({founder}) => `${founder.scope.facts.file}:${founder.draft.line}`);
	return (
		places.join(', ') + (candidates.length > mostCandidates ? ` and ${candidates.length - mostCandidates} more` : '')
	);
}

/** Makes the model's types and links, and reports the names that lead nowhere. */
export class Linker {
	readonly #resolver: Resolver;
	readonly #report: Report;
	/** A large project writes the same few types again and again. */
	readonly #namesByType = new Map<string, TypeName[] | undefined>();

	constructor(resolver: Resolver, report: Report) {
		this.#resolver = resolver;
		this.#report = report;
	}

	/** The type with each of its names linked. */
	type(text: string, mention: Mention): Type {
		const names = this.#namesIn(text);
		if (!names) this.#warn(mention, 'too-deep', `a type nested more than ${maxTypeDepth} levels deep was not linked`);
		const links: TypeLink[] = [];
		for (const each of names ?? []) {
			if (mention.typeParameters.has(each.name)) continue;
			const link = {name: each.name, start: each.start};
			const resolution = this.#resolver.typeNamed(each, mention);
			// `typeof` may name a parameter or a local, which is no symbol.
			links.push(this.#complete(link, resolution, 'type', each.isValue ? {...mention, isQuiet: true} : mention));
		}
		return {text, links};
	}

	/** The entity that a heritage clause names. */
	baseIn(text: string, site: Site): Entity | undefined {
		const head = this.#namesIn(text)?.find(({name}) => !reshapers.has(name) || site.scope.names.has(name));
		const [only, other] = head ? this.#resolver.typeNamed(head, site).referents : [];
		return isEntity(only) && !other ? only : undefined;
	}

	/** Where a `{@link}`, a text mark or a `@see` leads. */
	link(name: string, mention: Mention): Link {
		if (webAddress.test(name)) return {name, url: name};
		const imported = name.startsWith('import(') ? this.#namesIn(name)?.[0] : undefined;
		if (imported) return this.#complete({name}, this.#resolver.typeNamed(imported, mention), 'link', mention);
		if (sitePath.test(name) || mention.typeParameters.has(name)) return {name};
		return this.#complete({name}, this.#resolver.linkNamed(bareName(name), mention), 'link', mention);
	}

	#namesIn(type: string): TypeName[] | undefined {
		if (!this.#namesByType.has(type)) this.#namesByType.set(type, namesInType(type));
		return this.#namesByType.get(type);
	}

	#complete<Named extends Link>(
		link: Named,
		{referents, url, cause}: Resolution,
		what: string,
		mention: Mention,
	): Named {
		const [only, other] = referents;
		if (url) {
			link.url = url;
			link.builtIn = true;
		} else if (!only) {
			this.#warn(mention, `unresolved-${what}`, `unresolved ${what} "${link.name}"${cause ? `: ${cause}` : ''}`);
		} else if (other) {
			this.#warn(mention, 'ambiguous-name', `ambiguous name "${link.name}": ${placesOf(referents.filter(isEntity))}`);
		} else if (!isEntity(only)) {
			link.external = only;
		} else if (only.id !== undefined) {
			link.target = only.id;
		}
		return link;
	}

	#warn({scope, line, isQuiet}: Mention, code: string, message: string): void {
		if (!isQuiet) this.#report.warn({file: scope.facts.file, line}, code, message);
	}
}
