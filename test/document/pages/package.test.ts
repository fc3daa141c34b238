import {expect, test} from 'vitest';
import {formatterFor} from '../../../source/render/formats.js';
import {pageOf} from '../../../source/render/terminal/page-of.js';
import {linesOf, textsOf} from '../../render/terminal/shown.js';
import {opened} from '../worked-out.js';

const readme = `<h1 align="center"><img src="https://example.com/logo.png" alt="Logo"> Kit</h1>

[![Build](https://example.com/build.svg)](https://example.com/ci)

> Tools for wood.

<script>alert(1)</script>
<picture><source srcset="a.png"></picture>

## Sponsors

| Acme |
|---|
| Buy anvils |

## Usage

> [!NOTE]
> Mind your [fingers](#safety).

## Safety

Wear gloves.`;

const kit = {
	'node_modules/kit/package.json': {
		name: 'kit',
		version: '1.2.0',
		description: 'Tools for wood',
		exports: {'.': './index.js', './saws': './saws.js'},
	},
	'node_modules/kit/README.md': readme,
	'node_modules/kit/index.d.ts': "export {cut} from './saws.js';",
	'node_modules/kit/saws.d.ts':
		'/** Cuts. */\nexport declare function cut(): void;\n/** Rips. */\nexport declare function rip(): void;',
};

test("a package's first page is its README, under its name, version and import paths", async () => {
	const {print} = await opened(kit, 'kit');
	expect(await print({kind: 'overview'})).toBe(`kit 1.2.0
Tools for wood
Import from kit, kit/saws

Usage

▎ Note: Mind your fingers.

Safety

Wear gloves.

Sponsors

Acme
──────────
Buy anvils
`);
	expect(await print({kind: 'diagnostics'})).toMatch(/^0 diagnostics\n\n\d files · 2 functions/);
});

test("a link to one of the README's headings leads there", async () => {
	const {context} = await opened(kit, 'kit');
	const link = linesOf(pageOf({kind: 'overview'}, context))
		.flat()
		.find(({text}) => text === 'fingers');
	const page = pageOf(link.target, context);
	expect(textsOf(linesOf(page))[page.anchor]).toMatch(/^Safety ─/);
});

test('an export says how to import it, and from which other paths', async () => {
	const {show} = await opened(kit, 'kit');
	expect(await show('cut')).toMatch(/^function cut\(\): void\nimport \{cut\} from 'kit'\nalso from kit\/saws\n/);
	expect(await show('rip')).toMatch(/^function rip\(\): void\nimport \{rip\} from 'kit\/saws'\nsaws\.d\.ts/);
});

test("a package's manual has its README and its tree, and documents each export once", async () => {
	const {project} = await opened(kit, 'kit');
	const markdown = await (await formatterFor('markdown')).generate(project);
	expect(markdown).toContain('Wear gloves.');
	expect(markdown).toContain('- [cut](#cut) – Cuts.\n- kit/saws\n  - [cut](#cut) – Cuts.\n  - [rip](#rip) – Rips.');
	expect(markdown.match(/^## cut$/gm)).toHaveLength(1);
	expect(markdown).toContain("`import {rip} from 'kit/saws'`");
});

test('a class lists what it inherits from a dependency, and says so while subclasses may be missing', async () => {
	const {show, context, viewOf} = await opened({
		'package.json': {name: 'app'},
		'a.js': "import {Base} from 'base';\nexport class Mine extends Base {}",
		'node_modules/base/package.json': {name: 'base', types: 'index.d.ts'},
		'node_modules/base/index.d.ts': 'export declare class Base {\n/** Starts. */\nstart(): void;\n}',
	});
	expect(await show('Mine')).toMatch(/Inherited from Base\n.*start.*Starts\./s);
	const partial = {...context, project: {...context.project, isPartial: true}};
	expect(textsOf(linesOf(pageOf(await viewOf('Mine'), partial))).join()).toContain('there may be more subclasses');
}, 60_000);

test('uses are listed by file, with the name marked in its line', async () => {
	const {context} = await opened('export const a = 1;');
	const answer = [{file: '/app/src/b.ts', line: 3, text: '\t\tconst b = cut(1);', start: 12, end: 15}];
	const lines = linesOf(pageOf({kind: 'uses', label: 'cut', root: '/app', outcome: {answer}}, context));
	expect(textsOf(lines).join('\n').replace(/ ─+/, '')).toBe(
		'Uses of cut\n1 use in 1 file\n\nsrc/b.ts\n3 const b = cut(1);',
	);
	expect(lines.at(-1)?.find(({styles}) => styles.includes('match'))?.text).toBe('cut');
	expect(lines.at(-1)?.[0]?.target).toEqual({kind: 'source', file: '/app/src/b.ts', line: 3});
});

test("an import path's page says how to import from it, and lists its exports", async () => {
	const {print} = await opened(kit, 'kit');
	expect(await print({kind: 'folder', keys: ['exports:kit/saws']})).toBe(
		"kit/saws · 2 exports\n\nimport {cut} from 'kit/saws'\n\nf cut  Cuts.\nf rip  Rips.\n",
	);
});

test("a package's manual has a value and the type of its name on one page", async () => {
	const types =
		'export interface Nail {\n/** How long. */\nsize: number;\n}\nexport declare const Nail: {make(): Nail};';
	const {project} = await opened({...kit, 'node_modules/kit/index.d.ts': types}, 'kit');
	const markdown = await (await formatterFor('markdown')).generate(project);
	expect(markdown.match(/^## Nail$/gm)).toHaveLength(1);
	expect(markdown).toMatch(/^## Nail$.*As a type.*interface \*\*Nail.*#### Nail#size.*How long\./ms);
}, 60_000);

test('an export is headed by the name that it is imported under', async () => {
	const types =
		'interface Cut {}\ndeclare function sawImpl(how?: Partial<Cut>): void;\nexport {sawImpl as saw};\nexport default function e(): void;';
	const {show} = await opened({...kit, 'node_modules/kit/index.d.ts': types}, 'kit');
	expect(await show('saw')).toMatch(/^function saw\(how\?: Partial<Cut>\): void\nimport \{saw\} from 'kit'/);
	expect(await show('e')).toMatch(/^function kit\(\): void\nimport kit from 'kit'/);
});
