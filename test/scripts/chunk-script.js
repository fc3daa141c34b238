// Wraps a chunk that esbuild wrote as a script, whose bytecode V8 can save. source/commands/compiled-code.ts runs it.

const namedImport = /^import \{([^}]*)\} from ("[^"]+");$/gm;
const bareImport = /^import ("[^"]+");$/gm;
const chunkImport = /\bimport\("\.\/[\w-]+-[A-Z\d]{8}\.js"\)/;
const exportList = /^export \{([^}]*)\};$/m;

const pairsIn = list => [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, from, to = from]) => ({from, to}));

/** An import becomes a copy, so it would miss a value that is assigned later, as those of a lazy module are. */
function checkSettled(code, name) {
	const declaration = new RegExp(`^(?:var|(?:async )?function\\*?) ${name.replaceAll('$', '\\$')}(?: =|\\()`, 'm');
	if (!declaration.test(code)) throw new Error(`${name} is shared between chunks, but gets its value late`);
}

function importing(_statement, list, specifier) {
	const fields = pairsIn(list).map(({from, to}) => `${from}: ${to}`);
	return `const {${fields.join(', ')}} = await importModule(${specifier});`;
}

/** The text of a script that evaluates to `async (importModule, importMeta) => exports`. */
export function chunkScript(code) {
	const exported = pairsIn(exportList.exec(code)?.[1] ?? '');
	const imported = [...code.matchAll(namedImport)].flatMap(([, list]) => pairsIn(list)).map(({to}) => to);
	for (const {from} of exported) if (!imported.includes(from)) checkSettled(code, from);
	const body = code
		.replace(/^#!.*/, '')
		.replace(namedImport, importing)
		.replace(bareImport, 'await importModule($1);')
		.replaceAll('await import(', 'await importModule(')
		.replace(exportList, '');
	if (chunkImport.test(body)) throw new Error('a dynamic import must be written `await import(…)`');
	const result = exported.map(({from, to}) => `${to}: ${from}`).join(', ');
	return `(async function (importModule, importMeta) {'use strict';${body}\nreturn {${result}};\n})\n`;
}
