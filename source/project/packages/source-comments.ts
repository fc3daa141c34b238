// Published types are often bare of comments that the code behind them has. This joins the two, by name.
import path from 'node:path';
import {bindInSteps} from '../../binding/bind.js';
import type {FileFacts} from '../../declarations/facts.js';
import {stemOf} from '../../input/files/file-names.js';
import {Api} from '../../model/api.js';
import {followPath} from '../../model/exports.js';
import {groupBy} from '../../model/grouping.js';
import type {SourceLocation} from '../../model/packages/import-paths.js';
import {eachInSteps, type Steps} from '../../model/steps.js';
import type {ApiSymbol, Link, Signature} from '../../model/symbol.js';
import {isMember, isScope, isStatic, isType, tagName} from '../../model/traits.js';

/** A symbol of the implementation, in the model of its own file. */
type Written = {symbol: ApiSymbol; api: Api};

/** The tags to copy. The others would repeat or contradict the published types. */
const proseTags = new Set(['example', 'see', 'since', 'throws', 'remarks', 'summary', 'default']);

const isCallable = ({kind}: ApiSymbol): boolean => kind === 'function' || kind === 'method';

/** A type may be written as a function or an object, but a function's declaration is not written as a type. */
const mayImplement = (written: ApiSymbol, declared: ApiSymbol): boolean =>
	written.kind !== 'module' &&
	(isType(declared)
		? written.kind !== 'function' || declared.kind === 'class'
		: !isType(written) || written.kind === 'class');

/** The one candidate that is left after each preference in turn, if there is just one. */
function onlyBest<Item>(items: Item[], preferences: ((item: Item) => boolean)[]): Item | undefined {
	const left = preferences.reduce(
		(kept, isPreferred) => (kept.some(isPreferred) ? kept.filter(isPreferred) : kept),
		items,
	);
	return left.length === 1 ? left[0] : undefined;
}

function withParameterComments(signature: Signature, written: Signature | undefined): Signature {
	const describe = (name: string): string => written?.params.find(param => param.name === name)?.description ?? '';
	const params = signature.params.map(param => ({...param, description: param.description || describe(param.name)}));
	const returns = signature.returns && {
		...signature.returns,
		description: signature.returns.description || (written?.returns?.description ?? ''),
	};
	return {...signature, params, ...(returns && {returns})};
}

/** Gives declared symbols the comments and the places of their implementations. */
class SourceComments {
	readonly #api: Api;
	readonly #written: Map<string, Written[]>;
	readonly #declared: Map<string, ApiSymbol[]>;

	constructor(api: Api, written: Written[]) {
		this.#api = api;
		this.#written = groupBy(written, ({symbol}) => symbol.name);
		this.#declared = groupBy(
			api.symbols.filter(symbol => this.#standsAlone(symbol)),
			({name}) => name,
		);
	}

	/** Joins a top-level symbol and its members with those of the same names in the implementation. */
	join(declared: ApiSymbol): void {
		if (!this.#standsAlone(declared)) return;
		const stem = stemOf(path.posix.basename(declared.file));
		const candidates = this.#written.get(declared.name)?.filter(({symbol}) => mayImplement(symbol, declared)) ?? [];
		const found = onlyBest(candidates, [
			({symbol}) => stemOf(path.posix.basename(symbol.file)) === stem,
			({symbol}) => symbol.kind === declared.kind,
			({symbol}) => symbol.modifiers.includes('exported'),
			({symbol}) => symbol.description !== '',
		]);
		if (!found) return;
		this.#copy(found.symbol, declared);
		const members = groupBy(found.api.childrenOf(found.symbol), ({name}) => name);
		for (const member of this.#api.childrenOf(declared)) {
			const isAlike = (each: ApiSymbol): boolean => isStatic(each) === isStatic(member);
			const written = onlyBest(members.get(member.name) ?? [], [
				isAlike,
				each => isCallable(each) === isCallable(member),
			]);
			if (written && written.kind !== 'event') this.#copy(written, member);
		}
	}

	#standsAlone(symbol: ApiSymbol): boolean {
		const owner = this.#api.parentOf(symbol);
		return symbol.kind !== 'module' && !isMember(symbol) && (!owner || isScope(owner) || !isMember(owner));
	}

	#copy(written: ApiSymbol, declared: ApiSymbol & {source?: SourceLocation}): void {
		const {file, line, endLine} = written;
		if (endLine !== undefined) declared.source = {file, line, endLine};
		declared.signatures &&= declared.signatures.map(each => withParameterComments(each, written.signatures?.[0]));
		if (!declared.description && written.description) {
			const own = new Set(declared.tags.map(tagName));
			const tags = written.tags.filter(tag => proseTags.has(tagName(tag)) && !own.has(tagName(tag)));
			declared.description = written.description;
			declared.tags = [...declared.tags, ...tags.map(({type: _, ...tag}) => ({...tag, file}))];
		}
		const texts = JSON.stringify([declared.description, declared.tags, declared.signatures]);
		const isNew = ({name}: Link): boolean => texts.includes(name) && !declared.links?.some(link => link.name === name);
		const links = written.links?.filter(isNew).map(link => this.#relinked(link, declared)) ?? [];
		if (links.length > 0) declared.links = [...(declared.links ?? []), ...links];
	}

	/** Points a link in the implementation's comment at the declared symbol of that name. */
	#relinked({name, url, builtIn}: Link, from: ApiSymbol): Link {
		const [first = '', ...rest] = name.split(/[.#~]/);
		const found = followPath(this.#api, this.#declared.get(first) ?? [], rest);
		const target = onlyBest(found, [({file}) => file === from.file, isType])?.id;
		return target ? {name, target} : {name, ...(url && {url}), ...(builtIn && {builtIn})};
	}
}

/**
 * Adds the implementation's comments to the declared symbols that lack them, and notes where each is implemented.
 * @param names The declared names that each file of the implementation may implement.
 */
export function* addSourceComments(api: Api, implementation: FileFacts[], names: Map<string, string[]>): Steps {
	if (implementation.length === 0) return;
	const written: Written[] = [];
	for (const facts of implementation) {
		// Each is bound alone, so that what it says does not depend on which others have been read.
		const own = new Api((yield* bindInSteps([facts], {resolveImport: () => undefined})).model);
		const wanted = new Set(names.get(facts.file));
		for (const symbol of own.symbols)
			if (!isMember(symbol) && wanted.has(symbol.name)) written.push({symbol, api: own});
		yield;
	}
	const comments = new SourceComments(api, written);
	yield* eachInSteps(api.symbols, symbol => comments.join(symbol));
}
