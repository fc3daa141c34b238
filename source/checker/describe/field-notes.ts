import {isObjectBindingPattern, isVariableStatement, type Node} from 'typescript/ast';
import type {Member} from '../answer.js';
import type {DocComment} from './comments.js';
import {partsOf, textOfName} from './declarations.js';

/** The patterns that take a parameter apart: its own, or a `const {a = 1} = options` at the top of the body. */
function patternsOf(implementation: Node | undefined, index: number): Node[] {
	const {parameters, body} = partsOf(implementation);
	const {name} = partsOf(parameters?.filter(each => textOfName(partsOf(each).name) !== 'this')[index]);
	if (!name || isObjectBindingPattern(name)) return name ? [name] : [];
	const statements = (body as {statements?: readonly Node[]} | undefined)?.statements ?? [];
	const variables = statements.filter(isVariableStatement).flatMap(each => [...each.declarationList.declarations]);
	return variables.filter(each => textOfName(each.initializer) === textOfName(name)).map(each => each.name);
}

function defaultsIn(implementation: Node | undefined, index: number): Map<string | undefined, string | undefined> {
	const elements = patternsOf(implementation, index).flatMap(each =>
		isObjectBindingPattern(each) ? [...each.elements] : [],
	);
	return new Map(elements.map(each => [textOfName(each.propertyName ?? each.name), each.initializer?.getText()]));
}

/** Where a function says more of a parameter's fields than their type does. */
export type FieldNotes = {comment: DocComment; implementation: Node | undefined; index: number; name: string};

/** The fields, with the defaults that the function destructures and the texts of its `@param options.key` tags. */
export function withNotes(fields: Member[], {comment, implementation, index, name}: FieldNotes): Member[] {
	const defaults = defaultsIn(implementation, index);
	const isPattern = name.startsWith('{') || defaults.size > 0;
	const tags = [...comment.params];
	return fields.map(field => {
		const isAbout = (tagged: string): boolean =>
			tagged === `${name}.${field.name}` || (isPattern && tagged.replace(/^[^.]*\./, '') === field.name);
		const noted = tags.find(([tagged]) => isAbout(tagged))?.[1];
		const value = defaults.get(field.name) ?? field.value ?? noted?.default;
		return {...field, value, description: field.description || noted?.description || ''};
	});
}
