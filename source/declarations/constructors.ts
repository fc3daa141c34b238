import {emptyDoc} from '../comments/doc.js';
import {type Entry, placesItself} from './entry.js';

/** Puts what is said of a class and of its constructor where each belongs, wherever it was written. */
export function shareConstructorDocs(entries: Entry[]): void {
	for (const maker of entries) {
		const owner = maker.code?.kind === 'constructor' ? entries[maker.code.owner ?? -1] : undefined;
		if (!owner) continue;
		const isAboutClass =
			maker.doc?.kind === 'class' && (placesItself(maker.doc) || maker.doc.classDescription !== undefined);
		if (isAboutClass && !owner.doc) [owner.doc, maker.doc] = [maker.doc, undefined];
		else if (maker.doc?.kind === 'class')
			Object.assign(maker.doc, {kind: 'constructor', name: undefined, memberOf: undefined});

		const {doc} = owner;
		if (!doc || (doc.params.length === 0 && doc.classDescription === undefined) || maker.doc?.params.length) continue;
		maker.doc ??= emptyDoc(doc.line);
		[maker.doc.params, doc.params] = [doc.params, []];
		if (doc.classDescription !== undefined)
			[maker.doc.description, doc.description] = [maker.doc.description || doc.description, ''];
		doc.returns = undefined;
	}
}

/** `constructor(readonly size: number)` declares a property, which the constructor's `@param size` describes. */
export function describeParameterProperties(entries: Entry[]): void {
	let maker: Entry | undefined;
	for (const entry of entries) {
		const {code} = entry;
		if (code?.kind === 'constructor') maker = entry;
		if (!code || entry.doc || code.owner !== maker?.code?.owner || code.end > (maker?.code?.end ?? 0)) continue;
		const description = maker?.doc?.params.find(({name}) => name === code.name)?.description;
		if (description) entry.doc = emptyDoc(code.line, description);
	}
}
