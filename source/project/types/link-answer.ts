import path from 'node:path';
import type {Answer, CheckedDeclaration, CheckedSignature, CheckedType, Member} from '../../checker/answer.js';
import type {DeclarationPlace} from '../../checker/question.js';
import {isTypeScriptName, relativePath} from '../../input/files/file-names.js';
import {oncePerApi} from '../../model/api.js';
import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, Signature, Type} from '../../model/symbol.js';
import type {Project} from '../project.js';

const symbolsByFile = oncePerApi(api => groupBy(api.symbols, symbol => symbol.file));

/** The model's symbol for what is declared at a place, if that file has been read. */
export function symbolAt({api, root}: Project, {file, line, name}: DeclarationPlace): ApiSymbol | undefined {
	const inFile = symbolsByFile(api).get(relativePath(root, path.resolve(file))) ?? [];
	if (name === '') return inFile.find(symbol => symbol.kind === 'module');
	// A later overload, or a name after a decorator, lies inside the symbol's lines rather than on its first.
	const covering = inFile.filter(
		symbol => symbol.line <= line && line <= (symbol.endLine ?? symbol.line) && !symbol.isFile,
	);
	const named = covering.findLast(symbol => symbol.name === name);
	if (named || name !== 'default') return named;
	return covering.find(symbol => symbol.line === line);
}

const declaredOr = (declared: Type | undefined, checked: CheckedType | undefined): CheckedType | undefined =>
	declared && (!checked || checked.inferred || /\bany\b/.test(checked.text)) ? declared : checked;

function withDeclaredTypes(checked: CheckedSignature, declared: Signature | undefined): CheckedSignature {
	const params = checked.params.map(param => {
		const written = declared?.params.find(({name}) => name === param.name);
		return {
			...param,
			type: declaredOr(written?.type, param.type),
			description: param.description || written?.description || '',
		};
	});
	const type = declaredOr(declared?.returns?.type, checked.returns?.type);
	return {...checked, params, returns: {description: declared?.returns?.description ?? '', ...checked.returns, type}};
}

/** The model knows comments that TypeScript does not: a source's, an `@inheritdoc`, and the short form's types. */
function addComments(member: Member, symbol: ApiSymbol): void {
	if (member.description === '' || symbol.copiedFrom) member.description = symbol.description;
	if (isTypeScriptName(symbol.file)) return;
	if (member.type) member.type = declaredOr(symbol.type, member.type);
	member.signatures &&= member.signatures.map(each => withDeclaredTypes(each, symbol.signatures?.[0]));
}

/** Makes a function that fits answers to a project, in place: it sets `target`s and adds the model's comments. */
export function answerLinker(project: Project): (answer: Answer) => void {
	const found = new Map<string, ApiSymbol | undefined>();

	function symbolFor(declaration: CheckedDeclaration): ApiSymbol | undefined {
		const key = `${declaration.file}:${declaration.line}:${declaration.name}`;
		if (!found.has(key)) found.set(key, symbolAt(project, declaration));
		return found.get(key);
	}

	function link(value: object): void {
		for (const part of Object.values(value)) if (typeof part === 'object' && part !== null) link(part);
		const {declaration} = value as {declaration?: CheckedDeclaration};
		const symbol = declaration && symbolFor(declaration);
		if (!declaration || !symbol) return;
		declaration.target = symbol.id;
		if ('modifiers' in value) addComments(value as Member, symbol);
		else if ('name' in value) Object.assign(value, {target: symbol.id});
	}

	return link;
}
