// In every frame Ink splits each line into characters and escape codes several times over, mostly with Intl.Segmenter.
// That is over a third of what a key costs. This esbuild plugin gives Ink faster equivalents from source/explorer/ink/.
import path from 'node:path';

/** By what Ink imports. */
const replacements = new Map([
	['widest-line', "export {widestLine as default} from './measure-text.ts';"],
	['string-width', "export {widestLine as default} from './measure-text.ts';"],
	['./measure-text.js', "export {measureText as default} from './measure-text.ts';"],
	['./sanitize-ansi.js', "export {sanitize as default} from './measure-text.ts';"],
	['@alcalzone/ansi-tokenize', "export * from './tokenize.ts';"],
]);

/** Fails the build if Ink no longer imports one of the modules. */
export const fasterInkText = {
	name: 'faster-ink-text',
	setup({onResolve, onLoad, onEnd}) {
		const unused = new Set(replacements.keys());
		onResolve(
			{filter: /widest-line|string-width|measure-text|sanitize-ansi|ansi-tokenize/},
			({path: name, importer}) => {
				if (!replacements.has(name) || !/[\\/]ink[\\/]build[\\/]/.test(importer)) return undefined;
				unused.delete(name);
				return {path: name, namespace: 'ink-text'};
			},
		);
		onLoad({filter: /./, namespace: 'ink-text'}, ({path: name}) => ({
			contents: replacements.get(name),
			resolveDir: path.resolve('source/explorer/ink'),
		}));
		onEnd(() => ({errors: [...unused].map(name => ({text: `Ink no longer imports ${name}`}))}));
	},
};
