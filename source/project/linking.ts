import {type BindOptions, type Bound, bindInSteps} from '../binding/bind.js';
import type {FileFacts} from '../declarations/facts.js';
import type {Input} from '../input/input.js';
import type {Steps} from '../model/steps.js';
import type {Model} from '../model/symbol.js';
import {type Inclusions, inclusionsIn} from './included-docs.js';

/** A model, the ids of its entry modules and the documents that it still has to include, as plain data. */
export type Linked = {model: Model; entries: string[]; inclusions: Inclusions};

/** Of `fs` and `node:fs`, one holds the declarations and the other only passes them on. */
function declaredModule({symbols}: Model, name: string): string | undefined {
	const modules = symbols.filter(each => each.kind === 'module' && !each.isFile);
	const named = modules.filter(each => each.name.replace(/^node:/, '') === name);
	return (named.find(({id}) => symbols.some(each => each.parent === id)) ?? named[0])?.id;
}

/** Where the main file exports nothing, a `declare module` of the package's name stands in for it. */
function entriesOf({entryFiles, entryModule}: Input, {model, moduleOf}: Bound): string[] {
	const [main, ...others] = entryFiles.map(file => moduleOf.get(file));
	const isEmpty = !model.symbols.find(each => each.id === main)?.exports?.length;
	const declared = entryModule && isEmpty ? declaredModule(model, entryModule) : undefined;
	return [...new Set([declared ?? main, ...others])].filter(id => id !== undefined);
}

/** Binds the files' facts. */
export function* link(input: Input, facts: FileFacts[], options: BindOptions): Steps<Linked> {
	const bound = yield* bindInSteps(facts, options);
	const entries = entriesOf(input, bound);
	const name = String(input.manifest?.name);
	const importPaths = input.entryFiles
		.slice(0, 1)
		.map(file => ({specifier: name, file, module: entries[0], isMain: true}));
	if (importPaths.length > 0) Object.assign(bound.model, {package: {name, openedAs: 'folder', importPaths}});
	return {model: bound.model, entries, inclusions: inclusionsIn(bound.model)};
}
