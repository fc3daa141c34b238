import path from 'node:path';
import {causeOf} from '../../input/text/causes.js';
import {type Command, commandIn, runProgram} from './programs.js';

type Position = (file: string, line: number) => string[];

/** How editors are told the line. Any other gets `+LINE file`, as vi, nano and emacs do. */
const positions: [names: RegExp, Position][] = [
	[/^(?:code|code-insiders|code-oss|codium|vscodium|cursor|windsurf)$/, (file, line) => ['--goto', `${file}:${line}`]],
	[/^(?:hx|helix|subl|sublime_text|zed|zeditor)$/, (file, line) => [`${file}:${line}`]],
	[/^(?:idea|webstorm|phpstorm|kate|mate)$/, (file, line) => ['--line', String(line), file]],
];

/** The command that opens a file at a line in `$VISUAL` or `$EDITOR`, if either is set. */
export function editorCommand(file: string, line: number, env = process.env): Command | undefined {
	const editor = commandIn(env.VISUAL) ?? commandIn(env.EDITOR);
	if (!editor) return undefined;
	const {name} = path.parse(editor[0].toLowerCase());
	const position = positions.find(([names]) => names.test(name))?.[1];
	return [...editor, ...(position?.(file, line) ?? [`+${line}`, file])];
}

/** Runs the editor on the terminal. If that goes wrong, gives a line for the footer. */
export async function runEditor(command: Command): Promise<string | undefined> {
	const [editor] = command;
	try {
		const exitCode = await runProgram(command, {stdio: 'inherit'});
		return exitCode === 0 ? undefined : `${editor} ended with exit code ${exitCode}.`;
	} catch (error) {
		const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
		return `Cannot run the editor ${editor}: ${isMissing ? 'it is not installed' : causeOf(error)}.`;
	}
}
