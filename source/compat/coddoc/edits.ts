import {undecorate} from '../../comments/decoration.js';
import {groupBy} from '../../model/grouping.js';
import type {SymbolKind} from '../../model/symbol.js';
import type {Plugin, SymbolNotes} from '../../plugins/plugin.js';
import {projectFromSources} from '../../project/from-sources.js';
import type {Project} from '../../project/project.js';
import {originOf, type Reading} from './origin.js';
import {type DocSymbol, fullNameOf} from './symbol.js';
import {addedTags} from './tags.js';
import type {Tree} from './tree.js';

/** How a symbol differs from what its comment and code say. */
type Edit = Pick<Reading, 'file' | 'comment'> & {
	notes: Partial<SymbolNotes>;
	description: string | undefined;
	modifiers: string[];
	/** Annotations to add to the comment. */
	lines: string[];
	custom: [string, unknown][];
};

/** Ties a comment to its edit while the project is read again. It never reaches the model. */
const marker = 'coddocEdit';

function kindOf(symbol: DocSymbol): SymbolKind {
	if (symbol.isConstructor) return 'class';
	if (symbol.isNamespace) return 'namespace';
	return symbol.isFunction ? 'function' : 'variable';
}

function editOf({file, comment, symbol, plain: makePlain}: Reading): Edit[] {
	const plain = makePlain();
	const isMoved = fullNameOf(symbol) !== plain.fullName;
	const notes = {
		...(isMoved && {name: fullNameOf(symbol), memberOf: undefined}),
		...((isMoved || kindOf(symbol) !== kindOf(plain)) && {kind: kindOf(symbol)}),
	};
	const description = symbol.description === plain.description ? undefined : symbol.description;
	const isRaised = (flag: string): boolean => Boolean(symbol[flag]) && !plain[flag];
	const modifiers = [isRaised('isPrivate') ? 'private' : [], isRaised('isProtected') ? 'protected' : []].flat();
	const params = symbol.params.filter(({name}) => !plain.params.some(known => known.name.name === name.name));
	const lines = [
		...params.map(({name, description = ''}) => `@param ${name.name} ${description}`),
		...['ignore', 'ignoreCode'].filter(isRaised).map(tag => `@${tag}`),
	];
	const custom = Object.entries(symbol).filter(([key]) => !Object.hasOwn(plain, key));
	const isEdited = [Object.keys(notes), modifiers, lines, custom].some(changes => changes.length > 0);
	return isEdited || description !== undefined ? [{file, comment, notes, description, modifiers, lines, custom}] : [];
}

/** Makes the engine read each comment as its symbol now stands, without calling any handler a second time. */
function replaying(edits: Edit[]): Plugin {
	const byFile = groupBy(edits.entries(), ([, edit]) => edit.file);
	return {
		name: 'coddoc',
		preprocess(comments, {file}) {
			for (const [index, edit] of byFile.get(file) ?? []) {
				const comment = comments[edit.comment];
				if (!comment) continue;
				const lines = [undecorate(comment), ...edit.lines, `@${marker} ${index}`].join('\n');
				comment.text = lines.replaceAll('\n', '\n * ');
			}
		},
		tags: {
			[marker]({name}, notes) {
				const edit = edits[Number(name)];
				Object.assign(notes, edit?.notes);
				notes.modifiers.push(...(edit?.modifiers ?? []));
			},
		},
		visit(symbol) {
			const own = symbol.tags.flatMap(({tag, name}) => (tag === marker && edits[Number(name)]) || []);
			const custom = own.flatMap(edit => edit.custom);
			for (const edit of own) symbol.description = edit.description ?? symbol.description;
			if (custom.length > 0) symbol.custom = Object.fromEntries(custom);
			symbol.tags = symbol.tags.filter(({tag}) => tag !== marker);
		},
	};
}

/** The project that a tree stands for, with the changes that have been made to its symbols. */
export function projectOf(tree: Tree): Project {
	const {sources, readings, loaded} = originOf(tree);
	const edits = readings.flatMap(editOf);
	if (loaded && edits.length === 0) return loaded.project;
	const plugins = [addedTags(), replaying(edits)];
	return loaded?.reload?.(plugins) ?? projectFromSources(Object.fromEntries(sources), {plugins});
}
