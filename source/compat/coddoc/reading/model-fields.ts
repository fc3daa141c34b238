// The fields of coddoc's symbol that come from the engine's symbol rather than from a tag.
import {joinTexts} from '../../../comments/doc.js';
import type {Api} from '../../../model/api.js';
import type {ApiSymbol, Param} from '../../../model/symbol.js';
import {isMember, isStatic} from '../../../model/traits.js';
import {applyCode, codeObjectOf} from '../code.js';
import type {DocParam, DocSymbol} from '../symbol.js';
import {typesIn} from '../tag-table.js';
import {constructorOf} from './entries.js';

const paramOf = ({name, type, optional = false, default: defaultValue, description}: Param): DocParam => ({
	types: typesIn(type?.text),
	name: {name, optional, defaultValue},
	description,
});

/** coddoc has no modules, and names the instances of a class by its prototype. */
function ownerNameOf(api: Api, symbol: ApiSymbol): string {
	const stepsOf = (step: ApiSymbol): string[] => {
		const isOnInstances = isMember(step) && !isStatic(step) && api.parentOf(step)?.kind !== 'namespace';
		return isOnInstances ? ['prototype', step.name] : [step.name];
	};
	const steps = api.pathOf(symbol).flatMap(step => (step.kind === 'module' ? [] : stepsOf(step)));
	return steps.slice(steps[0] === 'prototype' ? 1 : 0, -1).join('.');
}

/** Gives coddoc's symbol the engine's name, owner, kind, description, parameters and bases. */
export function copyModelFields(
	target: DocSymbol,
	api: Api,
	symbol: ApiSymbol,
	code: {source: string | null; type?: string},
): void {
	const {kind, name, modifiers} = symbol;
	const maker = constructorOf(api, symbol);
	const [signature] = (maker ?? symbol).signatures ?? [];
	const isClass = kind === 'class' || kind === 'interface';
	const basics = codeObjectOf(name, ownerNameOf(api, symbol), isClass || signature !== undefined);
	applyCode(target, {
		...basics,
		isConstructor: isClass || (basics.isConstructor === true && kind !== 'namespace' && kind !== 'typedef'),
		isPrivate: basics.isPrivate || modifiers.includes('private'),
		params: signature?.params.map(paramOf) ?? [],
		code: code.source,
	});
	target.description = joinTexts(...new Set([symbol.description, maker?.description]));
	target.isNamespace = kind === 'namespace' || kind === 'enum';
	target.isProtected = modifiers.includes('protected');
	target.augments = (symbol.extends ?? []).map(base => ({augments: base.text}));
	if (!target.isFunction) target.type = code.type ?? target.type;
}

/** Adds the return type that only the code gives. */
export function copyReturnType(target: DocSymbol, symbol: ApiSymbol): void {
	const types = typesIn(symbol.signatures?.[0]?.returns?.type?.text);
	if (types.length === 0) return;
	const [written = {description: '', types: []}, ...further] = target.returns;
	if (written.types.length === 0) target.returns = [{...written, types}, ...further];
}
