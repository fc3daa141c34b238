import type {Doc} from '../../comments/doc.js';
import type {SymbolKind} from '../../model/symbol.js';
import type {Draft} from '../facts.js';

const kindsWithInstances = new Set<SymbolKind>(['class', 'constructor', 'interface', 'typedef', 'event']);

/**
 * A draft for each `@property` of the holder at an index. They are to be appended to `drafts`. A constructor's are its
 * class's, and a dotted name goes under the property that it starts with.
 */
export function propertyDrafts(doc: Doc, drafts: Draft[], holderIndex: number): Draft[] {
	const holder = drafts[holderIndex] as Draft;
	const {kind, owner, path, isPathWritten} = holder;
	const place = kind === 'constructor' ? {owner, path, isPathWritten} : {owner: holderIndex};
	const indexByName = new Map<string, number>();
	return doc.properties
		.filter(({name}) => name !== '')
		.map(({name, description, optional, type, default: value}, position) => {
			const cut = name.lastIndexOf('.');
			const parent = cut > 0 ? indexByName.get(name.slice(0, cut).replace(/\[\]$/, '')) : undefined;
			indexByName.set(name, drafts.length + position);
			return {
				...(parent === undefined ? {name, ...place} : {name: name.slice(cut + 1), owner: parent}),
				kind: 'property',
				instance: kindsWithInstances.has(kind),
				keep: 'with-owner',
				line: doc.tags.find(tag => tag.name === name)?.line ?? holder.line,
				scope: holder.scope,
				description,
				modifiers: optional ? ['optional'] : [],
				tags: [],
				type,
				value,
				isDocumented: true,
			};
		});
}
