import {tagRowFor} from '../../comments/tag-table.js';
import type {Annotation, DraftParam, DraftSignature, DraftTypeParameter} from '../../declarations/facts.js';
import {inheritDocIn, splitInlineTags} from '../../model/inline-tags.js';
import type {Link, Param, Signature, Tag, Type, TypeParameter} from '../../model/symbol.js';
import {tagName} from '../../model/traits.js';
import type {Entity} from '../entity.js';
import type {LinkContext, Linker} from '../links/linker.js';
import type {ScopedDraft} from '../scope.js';

const maxDraftsChecked = 4;
const noNames: ReadonlySet<string> = new Set();

/** The tags whose first word may name a symbol. It may also be prose, so it gets no warning. */
const namingTags = new Set(['see', 'fires', 'listens', 'requires', 'borrows', 'inheritdoc']);

function typeParametersAround(entity: Entity, draft: ScopedDraft): ReadonlySet<string> {
	let names: Set<string> | undefined;
	const add = (declared: DraftTypeParameter[] | undefined): void => {
		if (declared) names = new Set([...(names ?? []), ...declared.map(({name}) => name)]);
	};
	add(draft.signature?.typeParameters);
	for (let owner: Entity | undefined = entity; owner && owner.kind !== 'module'; owner = owner.parent) {
		// Declarations that merge must agree on their type parameters, so the first few are enough.
		for (const each of owner.drafts.length > maxDraftsChecked
			? owner.drafts.slice(0, maxDraftsChecked)
			: owner.drafts) {
			add(each.typeParameters);
			if (owner !== entity) add(each.signature?.typeParameters);
		}
	}
	return names ?? noNames;
}

const hasInlineTags = (text: string): boolean => text.includes('{@') || text.includes('@?');

/** Turns the plain texts of one draft into the model's types, signatures, tags and links. */
export class DraftLinker {
	readonly draft: ScopedDraft;
	readonly file: string;
	readonly tags: Tag[];
	readonly #linker: Linker;
	readonly #context: LinkContext;
	readonly #types = new Map<string, Type>();

	constructor(linker: Linker, entity: Entity, draft: ScopedDraft) {
		this.draft = draft;
		this.file = draft.scope.facts.file;
		this.#linker = linker;
		this.#context = {entity, scope: draft.scope, line: draft.line, typeParameters: typeParametersAround(entity, draft)};
		// The tags come first, because they know the line of each type that a comment gives.
		this.tags = draft.tags.map(tag => this.#tag(tag));
	}

	type(text: string, context: LinkContext = this.#context): Type {
		const type = this.#types.get(text) ?? this.#linker.type(text, context);
		if (!context.isQuiet) this.#types.set(text, type);
		return type;
	}

	optionalType(text: string | undefined): Type | undefined {
		return text === undefined ? undefined : this.type(text);
	}

	/** The type that the initial value suggests. It is not in the source, so it gets no warnings. */
	typeOfValue(): Type | undefined {
		const {valueType} = this.draft;
		return valueType === undefined ? undefined : this.type(valueType, {...this.#context, isQuiet: true});
	}

	typeParameters(declared: DraftTypeParameter[] | undefined): TypeParameter[] | undefined {
		return declared?.map(({name, constraint, default: fallback, description}) => ({
			name,
			constraint: this.optionalType(constraint),
			default: this.optionalType(fallback),
			description,
		}));
	}

	signature({description, typeParameters, params, returns}: DraftSignature): Signature {
		return {
			description,
			typeParameters: this.typeParameters(typeParameters),
			params: params.map(param => this.#param(param)),
			returns: returns && {type: this.optionalType(returns.type), description: returns.description},
		};
	}

	/** Adds the links in the draft's texts to those found so far. */
	collectLinks(links: Map<string, Link>): void {
		const {description, tags, line, signature} = this.draft;
		const add = (name: string, at: number, isProse: boolean): void => {
			const isQuiet = isProse || signature?.params.some(param => param.name === name.split('.')[0]);
			if (links.has(name) || name === '') return;
			const link = this.#linker.link(name, {...this.#context, line: at, isQuiet});
			if (!isProse || link.target || link.url || link.external) links.set(name, link);
		};
		const scan = (text: string, at: number): void => {
			if (!hasInlineTags(text)) return;
			for (const inline of splitInlineTags(text)) if (inline.kind === 'link') add(inline.name, at, false);
		};
		scan(description, line);
		add(inheritDocIn(description)?.name ?? '', line, false);
		for (const tag of tags) {
			if (tagName(tag) !== 'example') scan(tag.text, tag.line);
			if (tag.name && namingTags.has(tagName(tag))) add(tag.name, tag.line, true);
		}
		for (const param of signature?.params ?? []) scan(param.description, line);
		// A type may have comments inside it.
		for (const param of signature?.params ?? []) scan(param.type ?? '', line);
		scan(signature?.returns?.type ?? '', line);
		scan(this.draft.type ?? '', line);
	}

	#param(param: DraftParam & Pick<Param, 'fieldDefaults'>): Param {
		const {name, type, optional, rest, description, fieldDefaults} = param;
		return {name, type: this.optionalType(type), optional, rest, default: param.default, description, fieldDefaults};
	}

	#tag({tag, canonical, type, name, text, line}: Annotation): Tag {
		if (type === undefined) return {tag, canonical, name, text, line};
		const isQuiet = tagRowFor(canonical ?? tag) === undefined;
		return {tag, canonical, type: this.type(type, {...this.#context, line, isQuiet}), name, text, line};
	}
}
