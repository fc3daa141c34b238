import type {Symbol as TsSymbol} from 'typescript/async';
import type {Owner} from '../answer.js';
import {fileOf, isBuiltInFile, packageOfFile} from './declarations.js';

/** What React, Vue, Preact, Solid and Svelte all call their lists of an element's attributes. */
const domAttributes = /^(?:\w*(?:HTML|SVG|DOM|Aria)Attributes)$/;

/** The owner of a member that a page folds away, or nothing for another member. On its owner's page, none is folded. */
export async function platformOwnerOf(member: TsSymbol, home: TsSymbol | undefined): Promise<Owner | undefined> {
	const file = fileOf(member);
	const isBuiltIn = isBuiltInFile(file);
	if (!isBuiltIn && !packageOfFile(file)) return undefined;
	const owner = await member.getParent();
	if (!isBuiltIn && !domAttributes.test(owner?.name ?? '')) return undefined;
	if (home?.declarations.some(({path}) => path === file)) return undefined;
	return {name: owner && !owner.name.startsWith('__') ? owner.name : 'the platform', platform: true};
}
