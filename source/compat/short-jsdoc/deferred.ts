import type {Ast} from './ast.js';

const fields = ['source', 'classes', 'modules', 'files', 'alias'] as const;
const ordinary = {enumerable: true, configurable: true};

/**
 * Makes a tree fill itself afresh when it is next read. `parseFile` can then return the one tree that its maker has,
 * without linking all the files again for each one that is added.
 */
export function defer(ast: Ast, make: () => Ast): void {
	function filled(): Ast {
		const made = make();
		for (const field of fields) Object.defineProperty(ast, field, {...ordinary, writable: true, value: made[field]});
		return ast;
	}
	for (const field of fields) {
		Object.defineProperty(ast, field, {
			...ordinary,
			get: () => filled()[field],
			set: value => Object.assign(filled(), {[field]: value}),
		});
	}
}
