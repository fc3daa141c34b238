import path from 'node:path';
import {type Question, questionAt, withStep} from '../../checker/question.js';
import {ConfigFiles} from '../../input/imports/config-files.js';
import {ModuleResolver} from '../../input/imports/module-resolver.js';
import {inheritDocIn} from '../../model/inline-tags.js';
import type {ApiSymbol} from '../../model/symbol.js';
import {isMember, isStatic} from '../../model/traits.js';
import type {Project} from '../project.js';
import {isCheckable} from './checker-input.js';
import {needsChecker} from './needs-checker.js';

/** The question about a symbol of the model, or nothing for one that TypeScript cannot see, such as an `@event`. */
export function questionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	const {line, name} = symbol;
	const isOnlyInComment = symbol.endLine === undefined && symbol.kind !== 'typedef' && symbol.kind !== 'module';
	const isIndexSignature = /^\[.*:/.test(name);
	if (!isCheckable(symbol.file) || isOnlyInComment || isIndexSignature) return undefined;
	const file = path.resolve(project.root, symbol.file);
	if (symbol.kind === 'module' && (symbol.isFile || !symbol.file.endsWith('ts')))
		return questionAt({file, line: 1, name: ''});
	// Where a type is written on one line, the line and the name may not single out the member.
	const owner = project.api.parentOf(symbol);
	const isBesideOwner = owner && isMember(symbol) && owner.line === line && /^(?:class|interface)$/.test(owner.kind);
	const outer = isBesideOwner ? questionFor(project, owner) : undefined;
	if (outer) return withStep(outer, {kind: 'member', name, side: isStatic(symbol) ? 'static' : 'instance'});
	return questionAt({file, line, name});
}

/** The question that a symbol's page waits for, or nothing where what is written says it all. */
export function pageQuestionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	const question = questionFor(project, symbol);
	return question && needsChecker(project, symbol) ? question : undefined;
}

/** The question about what an `{@inheritDoc}` names in another package. The binder has copied from all others. */
export function inheritedDocQuestionFor(project: Project, symbol: ApiSymbol): Question | undefined {
	const reference = inheritDocIn(symbol.description)?.name;
	const external = reference && symbol.links?.find(({name}) => name === reference)?.external;
	if (!external) return undefined;
	const from = path.resolve(project.root, symbol.file);
	const file = new ModuleResolver(new ConfigFiles()).resolve(external.module, from, 'types');
	const names = external.name.split(/[.#]/).filter(Boolean);
	return file
		? {...questionAt({file, line: 1, name: ''}), steps: names.map(name => ({kind: 'member', name}))}
		: undefined;
}
