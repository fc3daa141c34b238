import {type Doc, emptyDoc} from '../../comments/doc.js';
import {namesItsSymbol, type Pair} from './pair.js';

type ClassDocs = {ofClass?: Doc; ofConstructor?: Doc};

/** A `@class` block on a constructor describes the class, if it names it and the class has no comment of its own. */
function moveClassBlock({ofClass, ofConstructor}: ClassDocs): ClassDocs {
	if (ofConstructor?.kind !== 'class') return {ofClass, ofConstructor};
	const isAboutClass = namesItsSymbol(ofConstructor) || ofConstructor.classDescription !== undefined;
	if (isAboutClass && !ofClass) return {ofClass: ofConstructor};
	return {ofClass, ofConstructor: {...ofConstructor, kind: 'constructor', name: undefined, memberOf: undefined}};
}

/** A class's `@param` tags describe its constructor, and so does its description if it has a `@classdesc` too. */
function moveParams({ofClass, ofConstructor}: ClassDocs): ClassDocs {
	const hasTwoTexts = ofClass?.classDescription !== undefined;
	if (!ofClass || (ofClass.params.length === 0 && !hasTwoTexts) || ofConstructor?.params.length) {
		return {ofClass, ofConstructor};
	}
	const own = ofConstructor ?? emptyDoc(ofClass.line);
	return {
		ofClass: {...ofClass, params: [], returns: undefined, description: hasTwoTexts ? '' : ofClass.description},
		ofConstructor: {
			...own,
			params: ofClass.params,
			description: own.description || (hasTwoTexts ? ofClass.description : ''),
		},
	};
}

/** `@hideconstructor` hides the constructor as `@internal` would. */
const hidden = (doc: Doc): Doc => ({...doc, modifiers: [...doc.modifiers, 'internal']});

/** Puts what is said of a class and of its constructor where each belongs, wherever it was written. */
export function shareConstructorDocs(pairs: Pair[]): Pair[] {
	const result = [...pairs];
	for (const [index, pair] of pairs.entries()) {
		const owner = pair.code?.kind === 'constructor' ? pair.code.owner : undefined;
		if (owner === undefined) continue;
		const {ofClass, ofConstructor} = moveParams(moveClassBlock({ofClass: result[owner]?.doc, ofConstructor: pair.doc}));
		result[owner] = {...result[owner], doc: ofClass};
		const isHidden = ofClass?.hidesConstructor ?? ofConstructor?.hidesConstructor;
		result[index] = {...pair, doc: isHidden ? hidden(ofConstructor ?? emptyDoc(pair.code?.line ?? 1)) : ofConstructor};
	}
	return result;
}

/** `constructor(readonly size: number)` declares a property, which the constructor's `@param size` describes. */
export function describeParameterProperties(pairs: Pair[]): Pair[] {
	let lastConstructor: Pair = {};
	return pairs.map(pair => {
		const {code} = pair;
		if (code?.kind === 'constructor') lastConstructor = pair;
		const {code: around, doc} = lastConstructor;
		if (!code || pair.doc || !around || code.owner !== around.owner || code.end > around.end) return pair;
		const description = doc?.params.find(({name}) => name === code.name)?.description;
		return description ? {...pair, doc: emptyDoc(code.line, description)} : pair;
	});
}
