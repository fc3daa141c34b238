import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {fileURLToPath} from 'node:url';
import {parse} from 'shell-quote';
import {cliFile, environmentWith} from './cli.js';
import {folderWith, type Tree} from './folder.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));

/** A folder in which the built package is installed. */
export const folderWithDocwalk = (tree: Tree): string =>
	folderWith({...tree, 'node_modules/docwalk': {link: repository}});

/** Runs a `node` or `docwalk` command line, and gives all that it prints. */
export function outputOf(folder: string, command: string): string {
	const [program, ...args] = parse(command).map(String);
	const options = {cwd: folder, env: environmentWith(), encoding: 'utf8'} as const;
	const {stdout, stderr} = spawnSync(process.execPath, program === 'docwalk' ? [cliFile, ...args] : args, options);
	return (stderr + stdout).trimEnd();
}

/** A docs page's examples: the code blocks that open with a file's name, and the commands of each `console` block. */
export function examplesIn(page: string) {
	const text = fs.readFileSync(`${repository}/docs/${page}`, 'utf8');
	const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)];
	const files = blocks.flatMap(([, , body = '']) => {
		const name = /^(?:\/\/|\/\*|\{\{!) (\S+\.\w+)(?: \*\/| \}\})?\n/.exec(body)?.[1];
		return name ? [[name, body]] : [];
	});
	const sessions = blocks
		.filter(([, language]) => language === 'console')
		.map(([, , body = '']) =>
			body
				.split(/^\$ /m)
				.slice(1)
				.map(step => {
					const [command = '', ...output] = step.split('\n');
					return {command, output: output.join('\n').trimEnd()};
				}),
		);
	return {files: Object.fromEntries(files), sessions};
}
