import path from 'node:path';
import {isTypeScriptName, relativePath} from '../../input/files/file-names.js';
import {FileSelection} from '../../input/packages/graph/file-selection.js';
import type {ModuleGraph, Route} from '../../input/packages/graph/module-graph.js';
import type {EntryPoint, PackageIndex} from '../../input/packages/package-index.js';
import type {Api} from '../../model/api.js';
import {localNameFor} from '../../model/packages/import-lines.js';
import type {Need} from '../../model/packages/import-paths.js';
import {addPage} from './page-files.js';

/** A package, and the model of as much of it as has been read. */
export type KnownPackage = {index: PackageIndex; graph: ModuleGraph; api?: Api};

/** The leading names of what was typed: `z` and `string` for `z.string().email`, `Page` for `new Page()`. */
export const namesIn = (typed: string): string[] =>
	(/^\s*(?:(?:new|await)\s+|\(\s*)*([^\s(<[]*)/.exec(typed)?.[1] ?? '').split(/\??[.#~]/).filter(Boolean);

/** What a dotted name means as an export of a file, or of the default export if it starts with the package's name. */
function exportRoutes(graph: ModuleGraph, {specifier, file}: EntryPoint, names: string[]): Route[] {
	const [first = '', ...rest] = names;
	const named = graph.findExport(file, first).flatMap(route => graph.descend(route, rest));
	if (first !== localNameFor(specifier)) return named;
	const whole = [...graph.findExport(file, 'default'), ...graph.findExport(file, '*')];
	return [...named, ...whole.flatMap(route => graph.descend(route, rest))];
}

/** Adds all that a name can mean. Returns false if the scan knows nothing of that name. */
function addName(selection: FileSelection, {index, graph}: KnownPackage, typed: string): boolean {
	const [idFile = '', inFile] = typed.split(':');
	if (graph.get(idFile)) {
		selection.addExports(idFile);
		selection.addMention(idFile, namesIn(inFile ?? ''));
		return true;
	}
	const names = namesIn(typed);
	const [first = ''] = names;
	const [main] = index.entryPoints;
	const inMain = main?.isMain ? exportRoutes(graph, main, names) : [];
	// An `export =` may hold any name, so it cannot rule out the other entry points.
	const isCertain =
		main && inMain.length > 0 && (graph.exportNamesOf(main.file).has(first) || first === localNameFor(main.specifier));
	const exporters = isCertain ? [] : index.entryPoints.filter(({file}) => graph.exportNamesOf(file).has(first));
	const declaring = isCertain ? [] : graph.filesDeclaring(first);
	selection.addRoutes([...inMain, ...exporters.flatMap(entryPoint => exportRoutes(graph, entryPoint, names))]);
	for (const file of declaring) {
		selection.addDeclaration({file, name: first});
		selection.addExporters({file, name: first});
		selection.addExporters({file, name: 'default'});
	}
	return Boolean(isCertain) || exporters.length + declaring.length > 0;
}

/** Returns false if everything is needed. */
function addNeed(selection: FileSelection, known: KnownPackage, need: Need): boolean {
	const {index, api} = known;
	const inPackage = (file: string): string => relativePath(index.root, path.resolve(index.root, file));
	switch (need.kind) {
		case 'everything':
			return false;
		case 'name':
			return addName(selection, known, need.name);
		case 'page': {
			const symbol = api?.get(need.id);
			if (api && symbol) addPage(selection, api, symbol);
			return true;
		}
		case 'file':
			selection.addExports(inPackage(need.file));
			return true;
		case 'declarations':
			for (const {file, name} of need.declarations) {
				if (known.graph.get(inPackage(file))) selection.addDeclaration({file: inPackage(file), name});
			}
			return true;
		case 'overview':
		case 'import-path': {
			const wanted = index.entryPoints.find(each =>
				need.kind === 'overview' ? each.isMain : each.specifier === need.specifier,
			);
			if (wanted) selection.addExports(wanted.file);
			return true;
		}
	}
}

/**
 * The files to read for a need, or nothing if that is all of them. For a page, the answer grows as the model does, so
 * ask again until it holds them all.
 */
export function filesFor(need: Need, known: KnownPackage): string[] | undefined {
	const {index, graph} = known;
	const selection = new FileSelection(graph);
	selection.addFile(index.entryPoints[0]?.file ?? '');
	if (!addNeed(selection, known, need)) return undefined;
	const files = [...selection.files];
	// In JavaScript, exports and relations may be made by code or by comments, which a scan does not follow.
	if (!files.every(isTypeScriptName))
		return need.kind === 'page' || need.kind === 'name' ? undefined : [...graph.closureOf(files)];
	if (need.kind !== 'page' && need.kind !== 'declarations') return files;
	const implementing = index.implementation.filter(([, names]) => names.some(name => selection.names.has(name)));
	return [...files, ...implementing.map(([file]) => file)];
}
