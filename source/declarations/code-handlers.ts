import {ownerIn, parseNamepath} from '../comments/namepath.js';
import type {SourceFile} from '../input/text/source-file.js';
import type {Diagnostic} from '../model/symbol.js';
import {type CodeReading, callPlugin, type Plugin} from '../plugins/plugin.js';
import {checkedReading} from '../plugins/plugin-results.js';
import type {Comment, Declaration, FileSyntax} from '../syntax/file-syntax.js';
import {lineFinder} from '../syntax/lines.js';

function declarationFrom(reading: CodeReading, comment: number, start: number, line: number): Declaration {
	const steps = parseNamepath(reading.name);
	const owner = steps.length > 1 ? ownerIn(steps.slice(0, -1)) : undefined;
	const name = steps.at(-1) ?? reading.name;
	return {
		...owner,
		name,
		localNames: owner ? undefined : [name],
		kind: reading.kind ?? (reading.params ? 'function' : 'variable'),
		modifiers: reading.modifiers ?? [],
		signature: reading.params && {params: reading.params.map(param => ({name: param}))},
		exposure: 'public',
		level: 'top',
		comments: [comment],
		start,
		end: start,
		line,
		endLine: line,
	};
}

/** The handler's reading takes the place of docwalk's, which still knows where the code ends and what it holds. */
function replaceReading(own: Declaration, reading: Declaration): Declaration {
	return {
		...own,
		owner: own.scope,
		path: undefined,
		aliasOf: undefined,
		...reading,
		end: own.end,
		endLine: own.endLine,
	};
}

/** The file's declarations, after the plugins' code handlers have read the code that follows each doc comment. */
export function applyCodeHandlers(
	file: SourceFile,
	syntax: FileSyntax,
	plugins: Plugin[],
	diagnostics: Diagnostic[],
): Declaration[] {
	const handlers = plugins
		.flatMap(plugin => (plugin.code ?? []).map(handler => ({plugin, handler, priority: handler.priority ?? 0})))
		.sort((a, b) => b.priority - a.priority);
	if (handlers.length === 0) return syntax.declarations;
	const declarations = [...syntax.declarations];
	const lineAt = lineFinder(file.text);
	const ownReadings = new Map(syntax.declarations.map((code, index) => [code.comments.at(-1), index]));
	const docs = [...syntax.comments.entries()].filter(([, comment]) => comment.style === 'doc');

	function readAfter(index: number, comment: Comment, next: Comment | undefined): void {
		const following = file.text.slice(comment.end, next?.start);
		const code = following.trimStart();
		const start = comment.end + following.length - code.length;
		const context = {file: file.path, line: lineAt(start)};
		const place = ownReadings.get(index) ?? declarations.length;
		const own = declarations[place];
		for (const {plugin, handler, priority} of handlers) {
			if (own && priority < 0) return;
			const declaration = callPlugin(plugin, context, diagnostics, () => {
				handler.pattern.lastIndex = 0;
				const match = handler.pattern.exec(code);
				const reading = match ? handler.read(match, context) : undefined;
				return reading && declarationFrom(checkedReading(reading), index, start, context.line);
			});
			if (!declaration) continue;
			declarations[place] = own ? replaceReading(own, declaration) : declaration;
			return;
		}
	}

	for (const [position, [index, comment]] of docs.entries()) readAfter(index, comment, docs[position + 1]?.[1]);
	return declarations;
}
