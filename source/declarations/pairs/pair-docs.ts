import type {Doc} from '../../comments/doc.js';
import {lastStepOf} from '../../comments/namepath.js';
import {isMember} from '../../model/traits.js';
import type {Declaration, FileSyntax} from '../../syntax/file-syntax.js';
import {countWhile} from '../../syntax/lines.js';
import {isCapitalised} from '../../syntax/readers/naming.js';
import {interpretDoc, statedNameOf} from './interpret-doc.js';
import {isOwnedInCode, namesItsSymbol, type Pair} from './pair.js';

/** Whether a blank line or another doc comment stands between the comment at an index and the code. */
function isDetached(index: number, code: Declaration, {comments}: FileSyntax, text: string): boolean {
	const end = comments[index]?.end ?? 0;
	return index !== code.comments.at(-1) || /\n[ \t]*\n/.test(text.slice(end, Math.min(code.start, end + 200)));
}

/** The indexes of the doc comments that stand right before a class. */
export function classCommentsIn(syntax: FileSyntax, text: string): Set<number> {
	const classes = syntax.declarations.filter(code => code.kind === 'class');
	return new Set(classes.flatMap(code => code.comments.filter(index => !isDetached(index, code, syntax, text))));
}

/** Whether a JSDoc block is about the declaration after it, rather than about something that it names itself. */
function describes(doc: Doc, code: Declaration, isApart: boolean): boolean {
	if (doc.isHeader || doc.isOverload || doc.isListed || (doc.lends && !doc.kind && doc.description === ''))
		return false;
	if (doc.kind === 'module') return code.kind === 'module';
	const name = statedNameOf(doc);
	// If the code is an alias of the comment's owner, the comment is about a member and not about the alias.
	if (name === undefined) return doc.memberOf === undefined || doc.memberOf !== code.aliasOf?.join('.');
	if (lastStepOf(name) === code.name) return true;
	if (isApart && code.aliasOf && name.startsWith(`${code.aliasOf.join('.')}.`)) return false;
	if (doc.kind === 'typedef' || doc.modifiers.includes('external')) return false;
	if (doc.kind === 'event') return Boolean(code.isNameless) && code.kind === 'variable';
	if (doc.kind === 'namespace' || doc.kind === 'enum')
		return code.kind === 'variable' || code.kind === 'namespace' || !isApart;
	if (doc.kind && isMember({kind: doc.kind}) && code.kind === 'class') return false;
	return !isApart || (doc.kind === 'class' && !isOwnedInCode(code) && code.kind !== 'variable');
}

const isMemberCode = (code: Declaration): boolean => isOwnedInCode(code) && code.kind !== 'class';

/** The short-form docs that may be about the declaration: the one of its name, or else those of a fitting kind. */
function shortDocsFor(docs: Doc[], code: Declaration): Doc[] {
	const sameName = docs.find(doc => doc.kind !== 'module' && doc.name?.split('.').at(-1) === code.name);
	if (sameName) return [sameName];
	if (code.aliasOf && !isOwnedInCode(code)) return [];
	const mayBeClass = code.kind === 'class' || code.isNameless || (code.kind === 'function' && isCapitalised(code.name));
	return docs.filter(({kind = 'module'}) => {
		if (isMemberCode(code)) return isMember({kind}) && kind !== 'event';
		return kind === 'function' ? code.kind !== 'class' : kind === 'class' && mayBeClass;
	});
}

/** Whether the doc says enough to declare a symbol without any code. */
function isIndependent(doc: Doc): boolean {
	return Boolean(doc.name ?? doc.lends ?? (doc.isHeader || doc.kind === 'module' || doc.kind === 'constructor'));
}

const isNaming = (doc: Doc): boolean => !doc.isShort && (doc.kind === 'class' || doc.kind === 'namespace');

const isOwnTopLevelName = (code: Declaration): boolean =>
	code.localNames !== undefined && code.level !== 'local' && !code.aliasOf;

/** Fewer words than this are a label for the code below, such as "Module dependencies". */
const minHeaderWords = 5;

/** Whether a doc that is about no declaration describes its ES module, by being prose with no code before it. */
function opensModule(doc: Doc, {system, comments}: FileSyntax, text: string): boolean {
	if (system !== 'esm' || doc.isShort || doc.kind || doc.lends || namesItsSymbol(doc) || doc.properties.length > 0)
		return false;
	const index = doc.comment ?? 0;
	const isAtTop = comments.every(
		({start}, at) => at > index || /^(?:#!.*)?\s*$/.test(text.slice(comments[at - 1]?.end, start)),
	);
	return isAtTop && doc.params.length === 0 && doc.description.split(/\s+/, minHeaderWords).length === minHeaderWords;
}

/** Gives each undocumented class or namespace the unpaired doc that names it, and adds the other unpaired docs. */
function addUnpaired(pairs: Pair[], unpaired: Doc[]): Pair[] {
	if (unpaired.length === 0) return pairs;
	const undocumented = new Map<string | undefined, number>();
	for (const [index, {code, doc}] of pairs.entries()) {
		if (!doc && code && isOwnTopLevelName(code) && !undocumented.has(code.name)) undocumented.set(code.name, index);
	}
	const result = [...pairs];
	for (const doc of unpaired) {
		const index = isNaming(doc) ? undocumented.get(lastStepOf(statedNameOf(doc) ?? '')) : undefined;
		if (index === undefined || result[index]?.doc) result.push({doc});
		else result[index] = {...result[index], doc};
	}
	return result;
}

/** Gives each declaration its doc. The pairs of the declarations come first, under the same indexes. */
export function pairDocs(syntax: FileSyntax, byComment: Map<number, Doc[]>, text: string): Pair[] {
	const allDocs = [...byComment.values()].flat();
	const hasShortDocs = allDocs.some(doc => doc.isShort);
	const taken = new Set<Doc>();
	const declared = new Set(syntax.declarations.filter(isOwnTopLevelName).map(({name}) => name));
	const namesAnother = (doc: Doc, code: Declaration): boolean => {
		const name = isNaming(doc) && code.kind === 'variable' ? statedNameOf(doc) : undefined;
		return name !== undefined && name !== code.name && declared.has(name);
	};

	function shortDocsBefore(code: Declaration): Doc[] {
		const index = countWhile(syntax.comments, comment => comment.end <= code.start) - 1;
		const docs = byComment.get(index)?.filter(doc => doc.isShort && !taken.has(doc)) ?? [];
		return docs.length > 0 && text.slice(syntax.comments[index]?.end, code.start).trim() === '' ? docs : [];
	}

	function jsDocsBefore(code: Declaration): Doc[] {
		const docs: Doc[] = [];
		for (const index of code.comments) for (const doc of byComment.get(index) ?? []) if (!doc.isShort) docs.push(doc);
		return docs;
	}

	function pairFor(code: Declaration): Pair {
		const before = jsDocsBefore(code);
		const overloads = before.filter(doc => doc.isOverload);
		const jsDoc = before.findLast(
			doc => describes(doc, code, isDetached(doc.comment ?? -1, code, syntax, text)) && !namesAnother(doc, code),
		);
		const candidates = jsDoc ? [jsDoc] : hasShortDocs ? shortDocsFor(shortDocsBefore(code), code) : [];
		const doc = candidates.length === 1 ? candidates[0] : undefined;
		if (doc) taken.add(doc);
		for (const overload of overloads) taken.add(overload);
		// The annotations' names win, so a member that they describe under other names is not listed again.
		const isMerged = candidates.length > 1 && isMemberCode(code);
		return {code, doc, overloads: overloads.length > 0 ? overloads : undefined, isMerged};
	}

	const paired = syntax.declarations.map(pairFor);
	const unpaired = allDocs
		.filter(doc => !taken.has(doc))
		.map(doc => (opensModule(doc, syntax, text) ? {...doc, isHeader: true} : doc));
	return addUnpaired(paired, unpaired)
		.map(pair => {
			const doc = pair.doc && interpretDoc(pair.doc, pair.code, syntax.isTypeScript);
			return doc === pair.doc ? pair : {...pair, doc};
		})
		.filter(({code, doc}) => code ?? (doc && isIndependent(doc)));
}
