import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import ts from 'typescript-5';
import {expect, test} from 'vitest';
import {isSourceName} from '../../../source/input/files/file-names.js';
import {ConfigFiles} from '../../../source/input/imports/config-files.js';
import {ModuleResolver} from '../../../source/input/imports/module-resolver.js';
import {ProjectResolver} from '../../../source/input/imports/project-resolver.js';
import {typeScriptVersion} from '../../../source/input/imports/types-versions.js';
import {folderWith} from '../../support/folder.js';
import {type Layout, packageLayouts, projectLayouts} from './layouts.js';

function typeScriptAnswer(specifier: string, fromFile: string, tsconfig: string) {
	const host = {...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {}};
	const {options} = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, host);
	const followsNode = options.moduleResolution === ts.ModuleResolutionKind.NodeNext;
	const mode = followsNode ? ts.getImpliedNodeFormatForFile(fromFile, undefined, ts.sys, options) : undefined;
	const {resolvedModule} = ts.resolveModuleName(specifier, fromFile, options, ts.sys, undefined, undefined, mode);
	return resolvedModule && path.normalize(resolvedModule.resolvedFileName);
}

function answersFor({files, from, specifier, to}: Layout, tsconfig = 'tsconfig.json') {
	const root = folderWith(files);
	const at = (file: string) => path.join(root, file);
	const sources = Object.keys(files).filter(isSourceName).map(at);
	return {
		expected: to && at(to),
		typeScript: typeScriptAnswer(specifier, at(from), at(tsconfig)),
		onDisk: new ModuleResolver(new ConfigFiles()).resolve(specifier, at(from), 'types'),
		inProject: new ProjectResolver(sources, new ConfigFiles()).resolve(specifier, at(from)),
	};
}

test.each(projectLayouts)('an import in a project resolves as in TypeScript: $title', layout => {
	const {expected, ...answers} = answersFor(layout);
	expect(answers).toEqual({typeScript: expected, onDisk: expected, inProject: expected});
});

test.each(packageLayouts)('an import of a package resolves as in TypeScript: $title', layout => {
	const {expected, typeScript, onDisk} = answersFor(layout);
	expect({typeScript, onDisk}).toEqual({typeScript: expected, onDisk: expected});
});

test.each(['web', 'main'])('a file in %s takes the paths of the referenced project that includes it', part => {
	const project = (name: string) => ({include: [name], compilerOptions: {paths: {'@/*': [`./${name}/*`]}}});
	const files = {
		'tsconfig.json': {files: [], references: [{path: './tsconfig.web.json'}, {path: './tsconfig.main.json'}]},
		'tsconfig.web.json': project('web'),
		'tsconfig.main.json': project('main'),
		...Object.fromEntries(['web/app.ts', 'web/a.ts', 'main/app.ts', 'main/a.ts'].map(file => [file, ''])),
	};
	const layout = {title: '', files, from: `${part}/app.ts`, specifier: '@/a', to: `${part}/a.ts`};
	const {expected, ...answers} = answersFor(layout, `tsconfig.${part}.json`);
	expect(answers).toEqual({typeScript: expected, onDisk: expected, inProject: expected});
});

test("an import of a package's own built file leads to its source, as in TypeScript", () => {
	const compilerOptions = {module: 'nodenext', rootDir: 'code', outDir: 'made'};
	const manifest = {name: 'kit', exports: {'./a': './made/a.js'}};
	const files = {'tsconfig.json': {compilerOptions}, 'package.json': manifest, 'code/app.ts': '', 'code/a.ts': ''};
	const {expected, typeScript, inProject} = answersFor({
		title: '',
		files,
		from: 'code/app.ts',
		specifier: 'kit/a',
		to: 'code/a.ts',
	});
	expect({typeScript, inProject}).toEqual({typeScript: expected, inProject: expected});
});

test.each(['plain', 'plain/lib/extra', 'mapped', 'mapped/parts/a', './near'])(
	'the code of %s is what Node runs',
	name => {
		const root = folderWith({
			'node_modules/plain/package.json': {main: 'lib/main', module: 'lib/extra.js'},
			'node_modules/mapped/package.json': {
				exports: {'.': {import: './a.mjs', node: './b.js'}, './parts/*': './p/*.js'},
			},
			...Object.fromEntries(
				['plain/lib/main.js', 'plain/lib/extra.js', 'mapped/a.mjs', 'mapped/b.js', 'mapped/p/a.js'].map(file => [
					`node_modules/${file}`,
					'',
				]),
			),
			'near/index.js': '',
		});
		const from = path.join(root, 'app.cjs');
		expect(new ModuleResolver(new ConfigFiles()).resolve(name, from, 'code')).toBe(createRequire(from).resolve(name));
	},
);

test('typesVersions are chosen for the version of TypeScript that docwalk runs', () => {
	expect(typeScriptVersion).toBe(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies.typescript);
});
