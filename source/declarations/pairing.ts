import type {Doc} from '../comments/doc.js';
import {lastStepOf} from '../comments/namepath.js';
import {isMember} from '../model/traits.js';
import type {Declaration, FileSyntax} from '../syntax/file-syntax.js';
import {countWhile} from '../syntax/lines.js';
import {isCapitalised} from '../syntax/readers/naming.js';
import {type CodeEntry, type Entry, isOwnedInCode} from './entry.js';
import {settle, statedNameOf} from './settling.js';

/** Whether a JSDoc block is about the declaration after it, rather than about something that it names itself. */
function describes(doc: Doc, code: Declaration, isParted: boolean): boolean {
	if (doc.isHeader || doc.isOverload || (doc.lends && !doc.kind && doc.description === '')) return false;
	if (doc.kind === 'module') return code.kind === 'module';
	const name = statedNameOf(doc);
	// Nothing is a member of what it is only another name for.
	if (name === undefined) return doc.memberOf === undefined || doc.memberOf !== code.aliasOf?.join('.');
	if (lastStepOf(name) === code.name) return true;
	if (doc.kind === 'typedef' || doc.modifiers.includes('external')) return false;
	if (doc.kind === 'event') return Boolean(code.isNameless) && code.kind === 'variable';
	if (doc.kind === 'namespace' || doc.kind === 'enum')
		return code.kind === 'variable' || code.kind === 'namespace' || !isParted;
	if (doc.kind && isMember({kind: doc.kind}) && code.kind === 'class') return false;
	return !isParted || (doc.kind === 'class' && !isOwnedInCode(code) && code.kind !== 'variable');
}

/** The short-form doc that is about the declaration: its namesake, or else the only one of its sort. */
function shortDocFor(docs: Doc[], entry: CodeEntry): Doc | undefined {
	const {code} = entry;
	const namesake = docs.find(doc => doc.kind !== 'module' && doc.name?.split('.').at(-1) === code.name);
	if (namesake || (code.aliasOf && !isOwnedInCode(code))) return namesake;
	const isMemberCode = isOwnedInCode(code) && code.kind !== 'class';
	const mayBeClass = code.kind === 'class' || code.isNameless || (code.kind === 'function' && isCapitalised(code.name));
	const fitting = docs.filter(({kind = 'module'}) => {
		if (isMemberCode) return isMember({kind}) && kind !== 'event';
		return kind === 'function' ? code.kind !== 'class' : kind === 'class' && mayBeClass;
	});
	// The annotations' names win, so a member that they describe under other names is not listed again.
	if (fitting.length > 1 && isMemberCode) entry.isAbsorbed = true;
	return fitting.length === 1 ? fitting[0] : undefined;
}

/** Whether the doc can be a symbol with no code to go by. */
function standsAlone(doc: Doc): boolean {
	return Boolean(doc.name ?? doc.lends ?? (doc.isHeader || doc.kind === 'module' || doc.kind === 'constructor'));
}

const isNaming = (doc: Doc): boolean => !doc.isShort && (doc.kind === 'class' || doc.kind === 'namespace');

const isOwnTopLevelName = (code: Declaration): boolean =>
	code.localNames !== undefined && code.level !== 'local' && !code.aliasOf;

/** Gives a class or a namespace the block that names it from further up the file. Returns the docs that are left. */
function pairByName(entries: Entry[], docs: Doc[]): Doc[] {
	if (!docs.some(isNaming)) return docs;
	const bare = entries.filter(({code, doc}) => !doc && code && isOwnTopLevelName(code));
	const byName = new Map(bare.toReversed().map(entry => [entry.code?.name, entry]));
	return docs.filter(doc => {
		const entry = isNaming(doc) ? byName.get(lastStepOf(statedNameOf(doc) ?? '')) : undefined;
		if (!entry || entry.doc) return true;
		entry.doc = doc;
		return false;
	});
}

/** Gives each declaration its doc. The entries of the declarations come first, under the same indexes. */
export function pairDocs(syntax: FileSyntax, byComment: Map<number, Doc[]>, text: string): Entry[] {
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

	function entryFor(code: Declaration): Entry {
		const entry: CodeEntry = {code};
		for (const index of code.comments.toReversed()) {
			const comment = syntax.comments[index];
			const gap = text.slice(comment?.end, Math.min(code.start, (comment?.end ?? 0) + 200));
			const isParted = /\n[ \t]*\n/.test(gap) || index !== code.comments.at(-1);
			const docs = byComment.get(index)?.filter(doc => !doc.isShort) ?? [];
			const overloads = docs.filter(doc => doc.isOverload);
			if (overloads.length > 0) entry.overloads = [...overloads, ...(entry.overloads ?? [])];
			entry.doc ??= docs.findLast(doc => describes(doc, code, isParted) && !namesAnother(doc, code));
		}
		entry.doc ??= shortDocFor(shortDocsBefore(code), entry);
		for (const doc of [entry.doc ?? [], entry.overloads ?? []].flat()) taken.add(doc);
		return entry;
	}

	const entries = syntax.declarations.map(entryFor);
	const loose = pairByName(
		entries,
		[...byComment.values()].flat().filter(doc => !taken.has(doc)),
	);
	const all = [...entries, ...loose.map((doc): Entry => ({doc}))];
	for (const {doc, code} of all) if (doc) settle(doc, code);
	return all.filter(({code, doc}) => code ?? (doc && standsAlone(doc)));
}
