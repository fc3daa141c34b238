// Whether a page has anything to work out. This is decided from the model, since starting the checker costs more than
// all the rest of a page.
import {isDeclarationName, isTypeScriptName} from '../../input/files/file-names.js';
import {companionsOf} from '../../model/exports.js';
import {documentedBaseOf} from '../../model/inheritance.js';
import type {ApiSymbol, Link, Signature, Type} from '../../model/symbol.js';
import {isPrivate} from '../../model/traits.js';
import type {Project} from '../project.js';

/** Types that are computed from others, or that have fields of their own. */
const computed = /\{|\b(?:typeof|keyof|extends|import)\b|[\w>]\[[^\]]|\b(?:Omit|Pick|Partial|Required|Record)</;
const typeScriptOnly = /\b(?:typeof|keyof|import|Omit|Pick|Partial|Required|Readonly|ReturnType)\b|&/;
const returnsValue = /\breturn\s+[^;\s}]|\)\s*=>\s*[^{\s]|\byield\b/;
const literal = /^(?:[-\d'"`]|true$|false$|null$)/;

const recent = new WeakMap<Project, {file: string; lines: string[]}>();

function codeOf(project: Project, {file, line, endLine = line}: ApiSymbol): string {
	try {
		if (recent.get(project)?.file !== file) recent.set(project, {file, lines: project.readSource(file).split('\n')});
		return (
			recent
				.get(project)
				?.lines.slice(line - 1, endLine)
				.join('\n') ?? ''
		);
	} catch {
		return '';
	}
}

/** Whether a name in a signature may stand for fields or overloads. A class or an enum has its own page. */
function mayHaveParts(project: Project, link: Link, isTyped: boolean): boolean {
	const target = project.api.get(link.target);
	if (!target) return isTyped ? !link.builtIn : link.external !== undefined;
	if (target.kind === 'class' || target.kind === 'enum') return false;
	// In JavaScript the model has the fields of a `@typedef`, but cannot put type arguments into them.
	return isTyped || isTypeScriptName(target.file) || target.typeParameters !== undefined;
}

function isComposed(project: Project, symbol: ApiSymbol, type: Type | undefined): boolean {
	if (!type) return false;
	const isTyped = isTypeScriptName(symbol.file);
	return (
		(isTyped ? computed : typeScriptOnly).test(type.text) ||
		type.links.some(link => mayHaveParts(project, link, isTyped))
	);
}

function typesIn({params, returns, typeParameters = []}: Signature): (Type | undefined)[] {
	return [...params.map(param => param.type), returns?.type, ...typeParameters.map(each => each.constraint)];
}

/** An override in JavaScript that has no comment shows the text and the types of the member that it overrides. */
const showsItsBase = ({api}: Project, symbol: ApiSymbol): boolean =>
	!isTypeScriptName(symbol.file) && symbol.description === '' && documentedBaseOf(api, symbol) !== undefined;

/** Whether the code gives a result or a value whose type is written nowhere. */
function leavesToInference(project: Project, symbol: ApiSymbol): boolean {
	if (symbol.endLine === undefined || symbol.type || symbol.kind === 'constructor') return false;
	if (isDeclarationName(symbol.file) || showsItsBase(project, symbol)) return false;
	if (symbol.kind === 'variable' || symbol.kind === 'property') return !literal.test(symbol.value ?? '');
	return Boolean(symbol.signatures?.some(each => !each.returns?.type)) && returnsValue.test(codeOf(project, symbol));
}

function hasInheritedParts(type: ApiSymbol): boolean {
	if (isTypeScriptName(type.file)) return type.extends !== undefined;
	return (type.extends ?? []).some(({text, links}) => /[<(]/.test(text) || links.some(link => link.external));
}

function classNeedsChecker(project: Project, type: ApiSymbol): boolean {
	// TypeScript sees no class in a constructor function or in what a factory makes.
	if (!isTypeScriptName(type.file) && !/\bclass\b/.test(codeOf(project, {...type, endLine: type.line}))) return false;
	if (hasInheritedParts(type) || companionsOf(project.api, type).length > 0) return true;
	const members = project.api.childrenOf(type).filter(member => !isPrivate(member));
	const calls = [type, ...members.filter(({kind}) => kind === 'constructor')].flatMap(each => each.signatures ?? []);
	if (calls.flatMap(typesIn).some(each => isComposed(project, type, each))) return true;
	// In JavaScript a few members without types are usual, and each has its own page on which to ask.
	const untyped = members.filter(member => leavesToInference(project, member));
	return untyped.length > (isTypeScriptName(type.file) ? 0 : members.length / 2);
}

/** Whether it is a member with no text, whose owner's base is in another package and may have one. */
function mayInheritText({api}: Project, symbol: ApiSymbol): boolean {
	const bases = symbol.description === '' ? (api.parentOf(symbol)?.extends ?? []) : [];
	return bases.some(({links}) => links[0]?.external);
}

/** Whether the checker could add anything to a symbol's page. */
export function needsChecker(project: Project, symbol: ApiSymbol): boolean {
	const {kind, type, signatures = []} = symbol;
	if (kind === 'module' || kind === 'namespace' || kind === 'enum' || kind === 'event') return false;
	if (kind === 'class' || kind === 'interface') return classNeedsChecker(project, symbol);
	if (mayInheritText(project, symbol)) return true;
	if ([type, ...signatures.flatMap(typesIn)].some(each => isComposed(project, symbol, each))) return true;
	// A value or an alias lists the members of its type, even where that is a class.
	const hasMembers = isTypeScriptName(symbol.file) && type?.links.some(link => !link.builtIn);
	return Boolean(hasMembers) || companionsOf(project.api, symbol).length > 0 || leavesToInference(project, symbol);
}
