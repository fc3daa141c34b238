// Rewrites source/binding/links/library-types.json: the types that TypeScript's own libraries declare and that are no global
// value. Run it after upgrading TypeScript.
import fs from 'node:fs';
import path from 'node:path';
import globals from 'globals';
import ts from 'typescript-5';

const folder = path.dirname(ts.getDefaultLibFilePath({}));
const values = {...globals.browser, ...globals.builtin, ...globals.worker, ...globals.audioWorklet};
const names = fs
	.readdirSync(folder)
	.filter(file => /^lib\.(?:es|dom|decorators|webworker).*\.d\.ts$/.test(file))
	.map(file => ts.createSourceFile(file, fs.readFileSync(path.join(folder, file), 'utf8'), ts.ScriptTarget.Latest))
	.flatMap(source => source.statements)
	.filter(statement => ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement))
	.map(statement => statement.name.text)
	.filter(name => !Object.hasOwn(values, name));

const target = new URL('../source/binding/links/library-types.json', import.meta.url);
fs.writeFileSync(target, `${JSON.stringify([...new Set(names)].sort(), undefined, '\t')}\n`);
