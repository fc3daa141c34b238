import fs from 'node:fs';
import path from 'node:path';
import {isDeclarationName} from '../files/file-names.js';
import {peekText} from '../text/read-file.js';

const moduleDeclaration = /^declare module ['"](?:node:)?([\w/]+)['"]/gm;

/** `ts5.6/` and the like repeat some files for older versions of TypeScript. */
const isCurrent = (name: string): boolean => isDeclarationName(name) && !/^(?:ts\d|node_modules)/.test(name);

/** The absolute paths of the declarations in `@types/node`. */
export function nodeTypeFilesIn(typesFolder: string): string[] {
	const names = fs.readdirSync(typesFolder, {recursive: true, encoding: 'utf8'}).filter(isCurrent).sort();
	return names.map(name => path.join(typesFolder, name));
}

/** Every module that `@types/node` declares, by its name without `node:`, with the absolute file that declares it. */
export function nodeModulesIn(typesFolder: string): Map<string, string> {
	const modules = new Map<string, string>();
	for (const file of nodeTypeFilesIn(typesFolder)) {
		for (const [, name = ''] of peekText(file)?.matchAll(moduleDeclaration) ?? []) {
			// Another file may add to a module, so the one that is named after it wins.
			if (!modules.has(name) || file === path.join(typesFolder, `${name}.d.ts`)) modules.set(name, file);
		}
	}
	return modules;
}
